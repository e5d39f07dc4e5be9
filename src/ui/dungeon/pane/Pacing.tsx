import { memo } from 'react';
import type { PacingAnswer } from '../../../analysis/dungeon/journeys.ts';
import type { Beat } from '../../../analysis/dungeon/pacing.ts';
import { ENEMY_ART, TREASURE_ART } from '../../../model/tile-art.ts';
import { counted } from '../../../model/wording.ts';
import { usePacing } from '../../../state/dungeon/journeys.ts';
import { selectAndReveal } from '../../../state/dungeon/selection.ts';
import { keyLook } from '../../../model/marker-art.ts';
import { ArtIcon } from '../../art/index.ts';

/** Bars are drawn to a scale of at least this many, so that one enemy does not look like a crowd. */
const LEAST_SCALE = 3;

function describe({ name, enemies, treasure, keys, isReturn }: Beat): string {
  const contents = isReturn
    ? ['again']
    : [counted(enemies, 'enemy', 'enemies'), `${treasure} treasure`];
  return `${name}: ${[...contents, ...keys.map((key) => key.name)].join(', ')}`;
}

function Bar({
  kind,
  count,
  most,
}: {
  readonly kind: string;
  readonly count: number;
  readonly most: number;
}) {
  return (
    <span className={`pacing-${kind}`}>
      {count > 0 && (
        <span className="pacing-bar" style={{ height: `calc(${count / most} * (100% - 16px))` }} />
      )}
      {count > 0 && count}
    </span>
  );
}

const Chart = memo(function Chart({ beats, steps, approximate }: PacingAnswer) {
  const most = beats.reduce(
    (high, beat) => Math.max(high, beat.enemies, beat.treasure),
    LEAST_SCALE,
  );
  const total = (kind: 'enemies' | 'treasure'): number =>
    beats.reduce((sum, beat) => sum + beat[kind], 0);
  return (
    <>
      <p className="muted">
        {approximate ? 'About ' : ''}
        {counted(steps, 'step')} from start to exit, through rooms that hold{' '}
        {counted(total('enemies'), 'enemy', 'enemies')} and {total('treasure')} treasure.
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
        </div>
        <ol aria-label="Rooms from start to exit">
          {beats.map((beat) => (
            <li key={beat.firstStep}>
              <button
                type="button"
                className={beat.isReturn ? 'is-return' : undefined}
                title={describe(beat)}
                onClick={() => selectAndReveal({ kind: 'rooms', ids: [beat.room] })}
              >
                <span className="visually-hidden">{describe(beat)}</span>
                <span className="pacing-column" aria-hidden>
                  <Bar kind="danger" count={beat.enemies} most={most} />
                  <Bar kind="reward" count={beat.treasure} most={most} />
                  <span className="pacing-keys">
                    {beat.keys.map(({ number }) => (
                      <ArtIcon key={number} art={keyLook(number).key} size={18} />
                    ))}
                  </span>
                  <span className="pacing-name">
                    {beat.isReturn && '↩ '}
                    {beat.name}
                  </span>
                </span>
              </button>
            </li>
          ))}
        </ol>
      </div>
    </>
  );
});

export function Pacing() {
  const pacing = usePacing();
  return (
    <section className="pacing" aria-label="Pacing">
      <h2 className="section-title">Pacing</h2>
      {pacing &&
        ('beats' in pacing ? <Chart {...pacing} /> : <p className="muted">{pacing.obstacle}</p>)}
    </section>
  );
}
