import { InvalidArgumentError, Option } from 'commander';
import type { Size } from '../../model/grid.ts';
import { LAYOUT_AXES, LAYOUT_DIMENSIONS } from '../../searches/layout/dimensions.ts';
import { DEFAULT_LAYOUT, MAX_GRID, MAX_PLAN_ROOMS, MIN_GRID } from '../../searches/layout/genes.ts';
import { MIN_PLAN_ROOMS, type LayoutTarget } from '../../searches/layout/genes.ts';
import { LayoutSearch, type LayoutResult } from '../../searches/layout/layout-search.ts';
import { wholeNumberFrom } from '../options.ts';
import { addAxisOptions, axesOf, type AxisFlags } from '../axis-options.ts';
import type { Generator } from './generator.ts';

interface Flags extends AxisFlags {
  readonly rooms: number;
  readonly size: Size;
}

function parseSize(text: string): Size {
  const [, across, down = across] = /^(\d+)(?:x(\d+))?$/i.exec(text) ?? [];
  const [width, height] = [Number(across), Number(down)];
  if ([width, height].every((side) => side >= MIN_GRID && side <= MAX_GRID))
    return { width, height };
  throw new InvalidArgumentError(
    `It must be like 20 or 24x16, each side from ${MIN_GRID} to ${MAX_GRID}.`,
  );
}

export const layoutGenerator: Generator<Flags, LayoutTarget, LayoutResult> = {
  name: 'layout',
  description: 'floor plans of interlocking rooms, varied in size and loops',
  evaluations: 40_000,
  canFurnish: true,

  addOptions(command) {
    const { rooms, width, height } = DEFAULT_LAYOUT;
    command
      .option(
        '--rooms <n>',
        'how many rooms to attempt',
        wholeNumberFrom(MIN_PLAN_ROOMS, MAX_PLAN_ROOMS),
        rooms,
      )
      .addOption(
        new Option('--size <cells>', 'the grid, as 20 or 24x16; a cell is two tiles')
          .argParser(parseSize)
          .default({ width, height }, `${width}x${height}`),
      );
    addAxisOptions(command, LAYOUT_DIMENSIONS, LAYOUT_AXES);
  },

  request: (flags) => ({ target: { rooms: flags.rooms, ...flags.size }, axes: axesOf(flags) }),
  search: (options) => new LayoutSearch(options),
  dungeonOf: ({ dungeon }) => dungeon,
  fields: ({ value: { terms, history } }) => ({ terms, ...(history.length > 0 && { history }) }),
};
