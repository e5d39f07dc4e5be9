import type { Command } from 'commander';
import type { Axis, Cell } from '../../evolve/axes.ts';
import type { Elite, Search, SearchOptions } from '../../evolve/search.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import type { FurnishOrder } from '../../searches/furnish/furnishings.ts';

/** One kind of `generate`. Seeds, batches, furnishing, files and progress come with the command. */
export interface Generator<Flags = unknown, Target = unknown, Value = unknown> {
  readonly name: string;
  readonly description: string;
  /** The default budget. */
  readonly evaluations: number;
  /** False for levels that furnishing would spoil. */
  readonly canFurnish: boolean;

  addOptions(command: Command): void;
  /** Plain data, for it goes to other threads. Throws an InputError for flags that make no sense. */
  request(flags: Flags): Pick<SearchOptions<Target>, 'target' | 'axes'>;
  search(options: SearchOptions<Target>): Search<Target, Value>;

  dungeonOf(value: Value): Dungeon;
  /** For dungeons that are furnished without being asked: what is left to draw in one. */
  furnishingOf?(value: Value): Pick<FurnishOrder, 'roomIds' | 'seed' | 'imitates'>;
  /** How JSON and file names give a cell, if not as its list of bins. */
  cellName?(cell: Cell, axes: readonly Axis[]): string;
  /** What JSON says of an elite, besides `cell`, `fitness`, `score`, `note` and `dungeon`. */
  fields?(elite: Elite<Value>): object;
  /** Answers flags that ask for something other than a search. Returns whether it did. */
  answer?(flags: Flags): boolean;
}
