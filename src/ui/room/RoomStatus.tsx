import { CircleAlert, CircleCheck } from 'lucide-react';
import { visibleArtOf } from '../../model/artwork.ts';
import { doorBeyond } from '../../model/doors.ts';
import { findRoom, sameSpot, type Dungeon, type Spot } from '../../model/dungeon.ts';
import { findTiles, tileAt, type Point } from '../../model/grid.ts';
import { keyName } from '../../model/keys.ts';
import { kitOf } from '../../model/kit.ts';
import { roomLabel } from '../../model/labels.ts';
import { isLocked, type Room } from '../../model/room.ts';
import { DOOR, type Role } from '../../model/tiles.ts';
import { counted } from '../../model/wording.ts';
import { useAnalysed, useAnalysedRoom } from '../../state/analysed.ts';
import { useArtView } from '../../state/commands/art.ts';
import { useDocument, useKit } from '../../state/document.ts';
import { useVerdictOf } from '../../state/dungeon/checks.ts';
import { findingsOf } from '../../state/room-findings.ts';
import { leaveRoom } from '../../state/tools/room-actions.ts';
import { useCursor } from '../../state/tools/settings.ts';
import { useCurrentRoom, useView } from '../../state/view.ts';
import { onDemand } from '../kit/index.ts';

const UndrawnNote = onDemand(async () => (await import('../art/own/UndrawnNote.tsx')).UndrawnNote);

/** Such as "4, 0 Door to Vault, locked". */
function describeTile(dungeon: Dungeon, room: Room, tile: Point): string {
  const here = { ...tile, room: room.id };
  const isHere = (spot: Spot | null) => sameSpot(spot, here);
  const beyond = doorBeyond(dungeon, here);
  const { name } = kitOf(dungeon).kindOf(tileAt(room.rows, tile));
  const parts = [
    beyond ? `${name} to ${roomLabel(findRoom(dungeon, beyond.room))}` : name,
    isHere(dungeon.start) && 'start',
    isHere(dungeon.exit) && 'exit',
    ...dungeon.keys.filter(isHere).map(({ id }) => keyName(dungeon, id)),
    isLocked(room, tile) && 'locked',
  ];
  return `${tile.x}, ${tile.y} ${parts.filter(Boolean).join(', ')}`;
}

function CursorReading() {
  const room = useCurrentRoom();
  const dungeon = useDocument((state) => state.dungeon);
  const selection = useView((view) => view.selection);
  const { tile, isKeyboard } = useCursor();
  return (
    <span className="cursor-reading" aria-live={isKeyboard ? 'polite' : 'off'}>
      {selection && `${selection.width} × ${selection.height} selected${tile ? ' · ' : ''}`}
      {tile && room && describeTile(dungeon, room, tile)}
    </span>
  );
}

export function RoomStatus() {
  const room = useAnalysedRoom();
  const checks = useVerdictOf(useAnalysed(({ dungeon }) => dungeon));
  const kit = useKit();
  const hasArt = useDocument(({ dungeon }) => visibleArtOf(dungeon) !== undefined);
  const showsArt = useArtView((view) => view.showsArt);
  if (!room) return null;
  const { problems, elsewhere } = findingsOf(room, checks);
  const count = (role: Role) => findTiles(room.rows, (tile) => kit.roleOf(tile) === role).length;
  const words = problems.join(' ');
  return (
    <>
      <p className={words ? 'verdict is-problem' : 'verdict'} role="status" title={words}>
        {words ? <CircleAlert aria-hidden /> : <CircleCheck className="is-sound" aria-hidden />}
        <span>{words || 'Every tile can be reached.'}</span>
      </p>
      {!room.rows.some((row) => row.includes(DOOR)) && (
        <span className="muted">Paint one on its edge, or link it in the dungeon.</span>
      )}
      {elsewhere > 0 && (
        <button type="button" className="problems-elsewhere is-problem" onClick={leaveRoom}>
          {counted(elsewhere, 'problem')} in other rooms
        </button>
      )}
      {hasArt && showsArt && <UndrawnNote roomId={room.id} />}
      <CursorReading />
      <span className="muted">
        {counted(count('enemy'), 'enemy', 'enemies')} · {counted(count('treasure'), 'treasure')}
      </span>
    </>
  );
}
