import { ArrowLeftRight, DoorOpen, KeyRound } from 'lucide-react';
import { signsOf } from '../../../model/door-marks.ts';
import { isPlain } from '../../../model/partition/direct-links.ts';
import { describeDoor, DOOR_SORT_NAMES, DOOR_SORTS, MAX_DOOR_WIDTH } from '../../../model/doors.ts';
import { endsOf, roomsById, type Dungeon, type Link } from '../../../model/dungeon.ts';
import { setDoorWidth } from '../../../model/edit-door-width.ts';
import { setDoorSort, turnLink } from '../../../model/edit-links.ts';
import { setLinkKey } from '../../../model/edit-markers.ts';
import { keyName } from '../../../model/keys.ts';
import { linkLabel, roomLabel } from '../../../model/labels.ts';
import { coursesOf } from '../../../model/link-course.ts';
import { commit } from '../../../state/document.ts';
import { deleteCommand } from '../../../state/dungeon/commands.ts';
import { selectAndReveal } from '../../../state/dungeon/selection.ts';
import {
  beginPlacingKey,
  beginPlacingSmallKey,
} from '../../../state/dungeon/tools/placing-tools.ts';
import { attempt, commitAndExplain } from '../../../state/tools/explain.ts';
import { ArtIcon } from '../../art/index.ts';
import {
  Button,
  Checkbox,
  CommandButton,
  IconButton,
  NumberField,
  Select,
} from '../../kit/index.ts';

/** No key has an empty id, nor one with a line break. */
const [NO_KEY, SMALL_KEY] = ['', '\n'];

const SORTS = ['oneWay', 'secret', 'shutter'] as const;

interface Linked {
  readonly dungeon: Dungeon;
  readonly link: Link;
}

function LinkIcon({ dungeon, link }: Linked) {
  if (isPlain(link)) return <DoorOpen aria-hidden />;
  const { facing } = coursesOf(dungeon).find((course) => course.link === link)!.doorways[0];
  return signsOf(dungeon, link, facing).map((art, at) => <ArtIcon key={at} art={art} size={18} />);
}

interface LinkChipsProps {
  readonly label: string;
  readonly dungeon: Dungeon;
  readonly links: readonly Link[];
  /** Names each link by the room that it leads to from this one. */
  readonly from?: string;
}

export function LinkChips({ label, dungeon, links, from }: LinkChipsProps) {
  const nameOf = (link: Link): string => {
    const far = from !== undefined && endsOf(link).find((door) => door.room !== from);
    return far ? roomLabel(roomsById(dungeon).get(far.room)) : linkLabel(dungeon, link);
  };
  return (
    <div className="dungeon-chips" role="group" aria-label={label}>
      <span className="muted" aria-hidden>
        {label}
      </span>
      {links.map((link) => (
        <Button
          key={link.id}
          title={nameOf(link)}
          onClick={() => selectAndReveal({ kind: 'link', id: link.id })}
        >
          <LinkIcon dungeon={dungeon} link={link} />
          <span>{nameOf(link)}</span>
          {!isPlain(link) && (
            <span className="visually-hidden">, {describeDoor(dungeon, link).join(', ')}</span>
          )}
        </Button>
      ))}
    </div>
  );
}

/** A kept key, or any small key. A file may ask for both; the small key then has a box of its own. */
function Lock({ dungeon, link }: Linked) {
  const { id, key, smallKey } = link;
  const options = [
    { value: NO_KEY, label: 'No key' },
    { value: SMALL_KEY, label: 'A small key', hint: 'Any small key opens it, and is used up' },
    ...dungeon.keys
      .filter(({ small }) => !small)
      .map((kept) => ({
        value: kept.id,
        label: keyName(dungeon, kept.id),
        hint: `In ${roomLabel(roomsById(dungeon).get(kept.room))}. It is kept, and can open several doors`,
      })),
  ];
  const choose = (option: string): void =>
    commitAndExplain(option === NO_KEY ? 'Unlock link' : 'Lock link', (before) =>
      setLinkKey(
        setDoorSort(before, id, 'smallKey', option === SMALL_KEY),
        id,
        option === SMALL_KEY ? null : option || null,
      ),
    );
  return (
    <>
      <Select
        label="Needs"
        opensOnKeys
        value={key ?? (smallKey ? SMALL_KEY : NO_KEY)}
        options={options}
        onChange={choose}
      />
      <Button
        icon={KeyRound}
        onClick={() => (smallKey ? beginPlacingSmallKey() : beginPlacingKey(id, undefined))}
      >
        {smallKey ? 'Place a small key' : 'Place a new key'}
      </Button>
      {key !== undefined && (
        <Button onClick={() => selectAndReveal({ kind: 'key', id: key })}>Show its key</Button>
      )}
    </>
  );
}

function titleOf(dungeon: Dungeon, link: Link): string {
  const [from, to] = endsOf(link).map(({ room }) => roomLabel(roomsById(dungeon).get(room)));
  if (link.oneWay) return `One way from ${from} to ${to}`;
  return link.shutter ? `Shutter in ${from}, to ${to}` : `Link between ${linkLabel(dungeon, link)}`;
}

export function LinkProperties({ dungeon, link }: Linked) {
  const { id } = link;
  const sorts = link.smallKey && link.key !== undefined ? DOOR_SORTS : SORTS;
  return (
    <>
      <div className="properties-row">
        <LinkIcon dungeon={dungeon} link={link} />
        <h2>{titleOf(dungeon, link)}</h2>
        {(link.oneWay ?? link.shutter) && (
          <IconButton
            label="Turn round"
            hint="Swaps the two rooms"
            icon={ArrowLeftRight}
            onClick={() => attempt('Turn link', (before) => turnLink(before, id))}
          />
        )}
        <NumberField
          label="Door width"
          value={link.width ?? 1}
          min={1}
          max={MAX_DOOR_WIDTH}
          onChange={(width) =>
            attempt('Set door width', (before) => setDoorWidth(before, id, width), commit)
          }
        />
        <CommandButton command={deleteCommand} />
      </div>
      <div className="properties-row">
        <Lock dungeon={dungeon} link={link} />
        {sorts.map((sort) => (
          <Checkbox
            key={sort}
            label={DOOR_SORT_NAMES[sort]}
            checked={link[sort] === true}
            onChange={(isOn) =>
              attempt('Change door', (before) => setDoorSort(before, id, sort, isOn))
            }
          />
        ))}
      </div>
    </>
  );
}
