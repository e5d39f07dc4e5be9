import { PERSONA_IDS } from '../../game/personas.ts';
import { verdictOf } from '../../game/verdict.ts';
import { UNREACHED } from '../../game/walks.ts';
import { DOOR, FLOOR, VOID, WALL, type Tile } from '../../model/tiles.ts';
import { killableOn, type Trial } from './trial.ts';

/** The published constraint: the share of the open tiles that the hero can walk to. */
export function connectedness({ board: { terrain }, reach }: Trial): number {
  let open = 0;
  let reached = 0;
  for (let tile = 0; tile < terrain.size; tile++) {
    open += terrain.isOpen[tile]!;
    if (reach[tile] !== UNREACHED) reached++;
  }
  return reached / open;
}

/** A persona that stands out must do so by its own style, and not by a chance of tie-breaking. */
function hasEarnedLabels({ board, playtest, buckets }: Trial): boolean {
  const { rewards, punishes } = verdictOf(buckets);
  return !(
    (rewards === 'TC' && playtest.TC.treasures === 0) ||
    (punishes === 'TC' && board.treasures.length === 0) ||
    (rewards === 'MK' && playtest.MK.monstersDead === 0) ||
    (punishes === 'MK' && killableOn(board) === 0)
  );
}

/** 1 for a level with a long enough walk, earned labels and no persona that runs out of turns. */
export function soundness(trial: Trial, minimumWalk: number): number {
  const allFinish = PERSONA_IDS.every((id) => trial.playtest[id].outcome !== 'timeout');
  return (
    Math.min(1, trial.walk / minimumWalk) *
    (hasEarnedLabels(trial) ? 1 : 0.5) *
    (allFinish ? 1 : 0.5)
  );
}

const AS_WRITTEN: Partial<Record<Tile, Tile>> = { [DOOR]: FLOOR, [VOID]: WALL };

/** The published fitness: one less the entropy of the level's characters, its border included. */
export function simplicity({ draft, board }: Trial): number {
  const { width, height, size } = board.terrain;
  const total = (width + 2) * (height + 2);
  const counts = new Map<Tile, number>([[WALL, total - size]]);
  draft.tiles.forEach((tile, at) => {
    const written = AS_WRITTEN[tile] ?? tile;
    if (at !== draft.start && at !== draft.exit)
      counts.set(written, (counts.get(written) ?? 0) + 1);
  });
  const heroAndExit = [1, 1];
  return [...heroAndExit, ...counts.values()]
    .sort((a, b) => a - b)
    .reduce((sum, count) => sum + (count / total) * Math.log10(count / total), 1);
}
