import type { Moment } from '../../game/adventure.ts';
import { MOST_HIT_POINTS } from '../../game/level.ts';
import { woundsIn, type Scene } from '../../game/stage.ts';
import { artOf } from '../../model/kind-art.ts';
import { effectOf } from '../../model/kind-words.ts';
import { kitOf } from '../../model/kit.ts';
import { DOOR, FLOOR, VOID, WALL, type Tile } from '../../model/tiles.ts';
import type { Player } from '../../state/play/player.ts';
import { ArtIcon } from '../art/index.ts';
import { Keys, NumberField } from '../kit/index.ts';

const MOST_ENTRIES = 40;

const CONTROLS = [
  ['Move and attack, or click a tile', 'Arrows'],
  ['Aim, then throw', 'J'],
  ['Wait', 'Space'],
  ['Undo a turn', 'Z'],
  ['Leave', 'Escape'],
] as const;

/** The latest turns in which something happened, the newest first. */
function eventfulUpTo(latest: Moment): Moment[] {
  const moments: Moment[] = [];
  for (let at: Moment | null = latest; at && moments.length < MOST_ENTRIES; at = at.before)
    if (at.story.length > 0) moments.push(at);
  return moments;
}

function kindsIn({ rows, monsters }: Scene): Tile[] {
  const living = monsters.filter(({ isAlive }) => isAlive).map(({ kind }) => kind);
  const kinds = new Set<Tile>([...living, ...(rows.join('') as Iterable<Tile>)]);
  return [...kinds].filter((tile) => ![FLOOR, WALL, VOID, DOOR].includes(tile));
}

interface JournalProps {
  readonly player: Player;
  /** The keyboard may go back to the board. */
  readonly onDone: () => void;
}

export function PlayJournal({ player, onDone }: JournalProps) {
  const { quest, moment } = player.useState();
  const entries = eventfulUpTo(moment);
  const kit = kitOf(quest.dungeon);
  const kinds = kindsIn(moment.scene);
  return (
    <div className="play-journal">
      <h3 className="section-title">Turn {moment.turn}</h3>
      <div className="play-log" role="log" aria-label="What happened" tabIndex={0}>
        {entries.length === 0 && <p className="muted">Monsters move only when you do.</p>}
        {entries.map((entry) => (
          <p
            key={entry.turn}
            data-latest={entry === moment || undefined}
            data-wounded={woundsIn(entry.scene).length > 0 || undefined}
          >
            <span className="muted">{entry.turn}</span> {entry.story.join(' ')}
          </p>
        ))}
      </div>
      {kinds.length > 0 && <h3 className="section-title">In this room</h3>}
      <ul className="play-legend" aria-label="In this room" tabIndex={kinds.length > 0 ? 0 : -1}>
        {kinds.map((tile) => (
          <li key={tile}>
            <ArtIcon art={artOf(kit.kindOf(tile))} />
            <span>
              <b>{kit.kindOf(tile).name}.</b>{' '}
              <span className="muted">{effectOf(kit.kindOf(tile))}</span>
            </span>
          </li>
        ))}
      </ul>
      <dl className="play-controls">
        {CONTROLS.map(([action, key]) => (
          <div key={action}>
            <dt className="muted">{action}</dt>
            <dd>
              <Keys shortcut={key} />
            </dd>
          </div>
        ))}
      </dl>
      <div className="play-setting" onKeyUp={({ key }) => key === 'Enter' && onDone()}>
        <NumberField
          label="Starting hit points"
          value={quest.hitPoints}
          min={1}
          max={MOST_HIT_POINTS}
          onChange={(hitPoints) => player.restart(hitPoints)}
        />
        <span className="muted">Restarts play</span>
      </div>
    </div>
  );
}
