import type { Elite, Search, SearchOptions } from '../../evolve/search.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { mostBy } from '../../model/lists.ts';
import { furnish } from '../../searches/furnish/furnish.ts';
import type { FurnishOrder } from '../../searches/furnish/furnishings.ts';
import { timedSearch } from '../timed-search.ts';
import type { Generator } from './generator.ts';
import { GENERATORS } from './generators.ts';

/** One search, as plain data. */
export interface Order extends SearchOptions<unknown> {
  readonly generator: string;
  readonly evaluations: number;
  /** The name of the only cell that is wanted. */
  readonly cell?: string;
}

export interface Result extends Omit<Elite<unknown>, 'value' | 'cell'> {
  readonly seed: number;
  readonly cell: string | readonly number[];
  readonly fields: object;
  readonly dungeon: Dungeon;
  readonly furnishing?: Partial<FurnishOrder>;
}

/** As it is written in file names and after `--cell`. */
export const cellText = ({ cell }: Pick<Result, 'cell'>): string =>
  typeof cell === 'string' ? cell : cell.join('-');

export function searchGrid(order: Order) {
  const generator = GENERATORS.find(({ name }) => name === order.generator) as Generator;
  let search: Search<unknown, unknown> | undefined;
  const { elites, ...effort } = timedSearch(
    () => (search = generator.search(order)),
    order.evaluations,
  );
  const results = elites.map((elite): Result => {
    const { value, cell, fitness, score, note } = elite;
    return {
      seed: order.seed,
      cell: generator.cellName?.(cell, order.axes) ?? cell,
      fitness,
      score,
      note,
      fields: generator.fields?.(elite) ?? {},
      dungeon: generator.dungeonOf(value),
      furnishing: generator.furnishingOf?.(value),
    };
  });
  const isWanted = (result: Result) => order.cell === undefined || cellText(result) === order.cell;
  // A search may also give up on the way.
  return { ...effort, obstacle: search?.status().obstacle, results: results.filter(isWanted) };
}

/** `evaluations` is for each room. */
function furnishResult({ result, evaluations }: { result: Result; evaluations: number }): Result {
  const { dungeon, seed, furnishing } = result;
  return { ...result, dungeon: furnish({ dungeon, seed, evaluations, ...furnishing }) };
}

/** The best of one search: an entry of a batch. */
function searchBest({ order, furnishing }: { order: Order; furnishing: number | null }) {
  const { evaluations, results } = searchGrid(order);
  const result = mostBy(results, ({ score }) => score);
  const isBare = !result || furnishing === null;
  return {
    evaluations,
    best: isBare ? result : furnishResult({ result, evaluations: furnishing }),
  };
}

/** What a thread can be asked to do. */
export const TASKS = { furnishResult, searchBest };
