import { memo, useState, type CSSProperties, type KeyboardEvent } from 'react';
import type { PacingAnswer } from '../../../analysis/dungeon/journeys.ts';
import type { Beat } from '../../../analysis/dungeon/pacing.ts';
import { PERSONA_WORDS } from '../../../game/persona-words.ts';
import { SMALL_KEY_ART } from '../../../model/door-art.ts';
import { keyLook } from '../../../model/marker-art.ts';
import { sumBy } from '../../../model/numbers.ts';
import { ENEMY_ART, TREASURE_ART } from '../../../model/tile-art.ts';
import { counted } from '../../../model/wording.ts';
import { usePacing } from '../../../state/dungeon/journeys.ts';
import { shownJourney, usePlaytest } from '../../../state/dungeon/playtest.ts';
import { selectAndReveal } from '../../../state/dungeon/selection.ts';
import { ArtIcon } from '../../art/index.ts';

/** Bars are drawn to a scale of at least this many, so that one enemy does not look like a crowd. */
const LEAST_SCALE = 3;

const rounded = (value: number): number => Math.round(10 * value) / 10;

/** In a playtest, a stay also has the hit points at its end. */
type Stay = Beat & { readonly hp?: number };

function describe({ name, enemies, danger, treasure, keys, isReturn, hp }: Stay): string {
  const threat = danger === enemies ? '' : ` (danger ${rounded(danger)})`;
  const contents = isReturn
    ? ['passed again']
    : [counted(enemies, 'enemy', 'enemies') + threat, counted(treasure, 'treasure')];
  return `${name}: ${[...contents, ...keys.map((key) => key.name), ...(hp === undefined ? [] : [`${hp} HP left`])].join(', ')}`;
}

interface BarProps {
  readonly kind: 'danger' | 'reward';
  readonly count: number;
  readonly most: number;
}

function Bar({ kind, count, most }: BarProps) {
  return (
    <span className={`pacing-${kind}`}>
      <span className="pacing-bar" style={{ height: `calc(${count / most} * (100% - 16px))` }} />
      {count > 0 && <span className="pacing-count">{count}</span>}
    </span>
  );
}

/** A slider, so that the keyboard and screen readers step along the way with one tab stop. */
function Route({ beats }: { readonly beats: readonly Stay[] }) {
  const [chosen, choose] = useState(0);
  const last = beats.length - 1;
  const current = Math.min(chosen, last);
  const most = beats.reduce(
    (high, beat) => Math.max(high, beat.danger, beat.treasure),
    LEAST_SCALE,
  );

  const mostHealth = Math.max(...beats.map(({ hp = 1 }) => hp));

  function visit(index: number): void {
    const beat = beats[index];
    if (!beat) return;
    choose(index);
    selectAndReveal({ kind: 'rooms', ids: [beat.room] });
  }

  function step(event: KeyboardEvent): void {
    const [back, on] = [current - 1, current + 1];
    const index = {
      ArrowLeft: back,
      ArrowDown: back,
      ArrowRight: on,
      ArrowUp: on,
      Home: 0,
      End: last,
    }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    visit(index);
  }

  return (
    <div
      className="pacing-route"
      role="slider"
      tabIndex={0}
      aria-label="Rooms from start to exit"
      aria-valuemin={0}
      aria-valuemax={last}
      aria-valuenow={current}
      aria-valuetext={describe(beats[current]!)}
      onKeyDown={step}
    >
      {beats.map((beat, index) => (
        <span
          key={index}
          className={`pacing-beat ${beat.isReturn ? 'is-return' : ''} ${index === current ? 'is-current' : ''}`}
          title={describe(beat)}
          onClick={() => visit(index)}
        >
          <Bar kind="danger" count={rounded(beat.danger)} most={most} />
          <Bar kind="reward" count={beat.treasure} most={most} />
          {beat.hp !== undefined && (
            <span
              className="pacing-health"
              style={{ '--health': beat.hp / mostHealth } as CSSProperties}
            >
              {beat.hp}
            </span>
          )}
          <span className="pacing-keys">
            {beat.keys.map(({ number }, at) => (
              <ArtIcon
                key={at}
                art={number === null ? SMALL_KEY_ART : keyLook(number).key}
                size={18}
              />
            ))}
          </span>
          <span className="pacing-name">{beat.isReturn ? `(${beat.name})` : beat.name}</span>
        </span>
      ))}
    </div>
  );
}

function Chart({
  beats,
  steps,
  approximate,
  persona,
}: Pick<PacingAnswer, 'beats' | 'steps' | 'approximate'> & { readonly persona: string | null }) {
  const total = (kind: 'enemies' | 'treasure'): number => sumBy(beats, (beat) => beat[kind]);
  return (
    <>
      <p className="muted">
        {approximate && 'About '}
        {persona
          ? `${persona}: ${counted(steps, 'turn')}`
          : `${counted(steps, 'step')} from start to exit`}
        , through rooms that hold {counted(total('enemies'), 'enemy', 'enemies')} and{' '}
        {counted(total('treasure'), 'treasure')}.
      </p>
      <div className="pacing-chart">
        <div className="pacing-axis" aria-hidden>
          <span>
            <ArtIcon art={ENEMY_ART} size={20} />
            Danger
          </span>
          <span>
            <ArtIcon art={TREASURE_ART} size={20} />
            Reward
          </span>
          {persona && <span className="pacing-axis-health">Health</span>}
        </div>
        <Route beats={beats} />
      </div>
    </>
  );
}

const SteadyChart = memo(Chart);

export function Pacing() {
  const fastest = usePacing();
  const journey = usePlaytest(shownJourney);
  const persona = usePlaytest(({ shown }) => PERSONA_WORDS[shown].name);
  const pacing = journey
    ? { beats: journey.stays, steps: journey.turns, approximate: false }
    : fastest;
  return (
    <section className="pacing" aria-label="Pacing">
      <h2 className="section-title">Pacing</h2>
      {pacing &&
        ('beats' in pacing ? (
          <SteadyChart {...pacing} persona={journey && persona} />
        ) : (
          <p className="muted">{pacing.obstacle}</p>
        ))}
    </section>
  );
}
