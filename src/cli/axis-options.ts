import { Option, type Command } from 'commander';
import { MAX_BINS, MIN_BINS, type Axis } from '../evolve/axes.ts';
import { InputError } from '../model/input-error.ts';
import { wholeNumberFrom } from './options.ts';

export interface AxisFlags {
  readonly x: string;
  readonly y: string;
  readonly bins: number;
}

export function addAxisOptions(
  command: Command,
  dimensions: object,
  [x, y]: readonly [Axis, Axis],
): void {
  const axis = (name: string, { dimension }: Axis): Option =>
    new Option(`--${name} <dimension>`, `what varies along the grid's ${name} axis`)
      .choices(Object.keys(dimensions))
      .default(dimension);
  command
    .addOption(axis('x', x))
    .addOption(axis('y', y))
    .option(
      '--bins <n>',
      'how many cells along each axis',
      wholeNumberFrom(MIN_BINS, MAX_BINS),
      x.bins,
    );
}

export function axesOf({ x, y, bins }: AxisFlags): Axis[] {
  if (x === y) throw new InputError(`--x and --y are both ${x}: choose two different dimensions`);
  return [x, y].map((dimension) => ({ dimension, bins }));
}
