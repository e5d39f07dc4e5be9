import { findTiles } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { TREASURE } from '../../model/tiles.ts';
import type { PlayedLevel } from './target.ts';

export type Measures = Readonly<Record<'monsters' | 'treasures' | 'walk', number>>;

/** What an expressive-range plot shows of a level. */
export function measuresOf(level: Pick<PlayedLevel, 'rows' | 'walk' | 'kinds'>): Measures {
  const { count, plainTile } = kitOf(level);
  return {
    monsters: count(level.rows, 'enemy'),
    treasures: findTiles(level.rows, (tile) => plainTile(tile) === TREASURE).length,
    walk: level.walk,
  };
}

interface Cluster {
  readonly x: number;
  readonly y: number;
  readonly count: number;
}

/** How many levels share each pair of values of two measures. */
export function clustersOf(
  levels: readonly Measures[],
  across: keyof Measures,
  up: keyof Measures,
): Cluster[] {
  const clusters = new Map<string, Cluster>();
  for (const { [across]: x, [up]: y } of levels)
    clusters.set(`${x},${y}`, { x, y, count: 1 + (clusters.get(`${x},${y}`)?.count ?? 0) });
  return [...clusters.values()];
}
