import { DoorOpen, KeyRound } from 'lucide-react';
import { endsOf, roomsById, type Dungeon, type Link } from '../../../model/dungeon.ts';
import { setLinkKey } from '../../../model/edit-markers.ts';
import { keyName } from '../../../model/keys.ts';
import { linkLabel, roomLabel } from '../../../model/labels.ts';
import { deleteCommand } from '../../../state/dungeon/commands.ts';
import { selectAndReveal } from '../../../state/dungeon/selection.ts';
import { beginPlacingKey } from '../../../state/dungeon/tools/placing-tools.ts';
import { commitAndExplain } from '../../../state/tools/explain.ts';
import { ArtIcon, lookOfKey } from '../../art/index.ts';
import { Button, CommandButton, Select } from '../../kit/index.ts';

/** No key has an empty id. */
const NO_KEY = '';

interface Linked {
  readonly dungeon: Dungeon;
  readonly link: Link;
}

function LinkIcon({ dungeon, link }: Linked) {
  if (link.key === undefined) return <DoorOpen aria-hidden />;
  return <ArtIcon art={lookOfKey(dungeon, link.key).padlock} size={18} />;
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
          {link.key !== undefined && (
            <span className="visually-hidden">, needs the {keyName(dungeon, link.key)}</span>
          )}
        </Button>
      ))}
    </div>
  );
}

export function LinkProperties({ dungeon, link }: Linked) {
  const options = [
    { value: NO_KEY, label: 'No key' },
    ...dungeon.keys.map(({ id, room }) => ({
      value: id,
      label: keyName(dungeon, id),
      hint: `In ${roomLabel(roomsById(dungeon).get(room))}`,
    })),
  ];
  const chooseKey = (option: string): void => {
    const key = dungeon.keys.find(({ id }) => id === option);
    commitAndExplain(key ? 'Lock link' : 'Unlock link', (before) =>
      setLinkKey(before, link.id, key?.id ?? null),
    );
  };
  const { key } = link;
  return (
    <>
      <div className="properties-row">
        <LinkIcon dungeon={dungeon} link={link} />
        <h2>Link between {linkLabel(dungeon, link)}</h2>
        <CommandButton command={deleteCommand} />
      </div>
      <div className="properties-row">
        <Select
          label="Needs"
          opensOnKeys
          value={key ?? NO_KEY}
          options={options}
          onChange={chooseKey}
        />
        <Button icon={KeyRound} onClick={() => beginPlacingKey(link.id, undefined)}>
          Place a new key
        </Button>
        {key !== undefined && (
          <Button onClick={() => selectAndReveal({ kind: 'key', id: key })}>Show its key</Button>
        )}
      </div>
    </>
  );
}
