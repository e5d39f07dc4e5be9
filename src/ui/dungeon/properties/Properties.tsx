import { roomsById, type Dungeon, type Spot } from '../../../model/dungeon.ts';
import { setDungeonNotes, setMeaning } from '../../../model/edit-meaning.ts';
import { keyName } from '../../../model/keys.ts';
import { roomLabel } from '../../../model/labels.ts';
import { EXIT_ART, START_ART } from '../../../model/marker-art.ts';
import { counted } from '../../../model/wording.ts';
import { commit, useDocument } from '../../../state/document.ts';
import {
  deleteCommand,
  duplicateCommand,
  linkRoomsCommand,
  mergeRoomsCommand,
} from '../../../state/dungeon/commands.ts';
import {
  chooseDungeonTool,
  useDungeonEditor,
  type Selection,
} from '../../../state/dungeon/editor.ts';
import { markerOf, roomsOf } from '../../../state/dungeon/selection.ts';
import { ArtIcon, lookOfKey } from '../../art/index.ts';
import { Button, Checkbox, CommandButton, NotesField } from '../../kit/index.ts';
import { LinkChips, LinkProperties } from './LinkProperties.tsx';
import { RoomProperties } from './RoomProperties.tsx';

interface Selected {
  readonly dungeon: Dungeon;
  readonly selection: Selection;
}

function MarkerProperties({ dungeon, selection, spot }: Selected & { readonly spot: Spot }) {
  const keyId = selection.kind === 'key' ? selection.id : null;
  const end = selection.kind === 'start' ? 'start' : 'exit';
  const { name, art } =
    keyId === null
      ? { start: { name: 'Start', art: START_ART }, exit: { name: 'Exit', art: EXIT_ART } }[end]
      : { name: keyName(dungeon, keyId), art: lookOfKey(dungeon, keyId).key };
  const move = (): void =>
    keyId === null ? chooseDungeonTool(end) : chooseDungeonTool('key', { kind: 'move-key', keyId });
  const isSmall = dungeon.keys.some(({ id, small }) => small && id === keyId);
  const opened = dungeon.links.filter((link) => (isSmall ? link.smallKey : link.key === keyId));
  return (
    <>
      <div className="properties-row">
        <ArtIcon art={art} />
        <h2>{isSmall ? 'Small key' : name}</h2>
        <Button onClick={move}>Move</Button>
        <CommandButton command={deleteCommand} />
      </div>
      <div className="properties-row">
        <p className="muted">
          In {roomLabel(roomsById(dungeon).get(spot.room))}, at {spot.x}, {spot.y}. Drag it, or use
          the arrow keys.
        </p>
        {opened.length > 0 && (
          <LinkChips label={isSmall ? 'Opens one of' : 'Opens'} dungeon={dungeon} links={opened} />
        )}
      </div>
    </>
  );
}

function DungeonProperties({ dungeon }: Pick<Selected, 'dungeon'>) {
  const setNotes = (notes: string) =>
    commit('Edit notes', (before) => setDungeonNotes(before, notes));
  return (
    <div className="dungeon-nothing">
      <p className="muted">
        Select a room, link or key to change it.
        <br />
        Double-click a room to paint it and get suggestions.
      </p>
      <NotesField label="Dungeon notes" notes={dungeon.notes} onChange={setNotes} />
    </div>
  );
}

function Details({ dungeon, selection }: Selected) {
  const rooms = roomsOf(dungeon, selection);
  const link = selection.kind === 'link' && dungeon.links.find(({ id }) => id === selection.id);
  const spot = markerOf(dungeon, selection);
  if (link) return <LinkProperties dungeon={dungeon} link={link} />;
  if (spot) return <MarkerProperties dungeon={dungeon} selection={selection} spot={spot} />;
  if (rooms.length === 1)
    return rooms.map((room) => <RoomProperties key={room.id} dungeon={dungeon} room={room} />);
  if (rooms.length === 0) return <DungeonProperties dungeon={dungeon} />;
  return (
    <>
      <div className="properties-row">
        <h2>{counted(rooms.length, 'room')}</h2>
        {rooms.length === 2 && <CommandButton command={linkRoomsCommand} showLabel />}
        <CommandButton command={mergeRoomsCommand} showLabel />
        <Checkbox
          label="Keep"
          checked={rooms.every(({ kept }) => kept)}
          onChange={(isKept) =>
            commit(isKept ? 'Keep rooms' : 'Release rooms', (before) =>
              setMeaning(
                before,
                rooms.map(({ id }) => id),
                'kept',
                isKept,
              ),
            )
          }
        />
        <CommandButton command={duplicateCommand} />
        <CommandButton command={deleteCommand} />
      </div>
      <div className="properties-row">
        <p className="muted">{rooms.map(roomLabel).join(', ')}</p>
      </div>
    </>
  );
}

export function Properties() {
  const dungeon = useDocument((state) => state.dungeon);
  const selection = useDungeonEditor((editor) => editor.selection);
  return (
    <section className="dungeon-properties" aria-label="Selection">
      <Details dungeon={dungeon} selection={selection} />
    </section>
  );
}
