import type { Dungeon } from '../../model/dungeon.ts';
import type { Point, Rect } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { append } from '../../model/lists.ts';
import { sumBy } from '../../model/numbers.ts';
import { enclose } from '../../model/rects.ts';
import { FLOOR, VOID, WALL } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { assemble } from '../grid/assemble.ts';
import { cellsUnder, Legend, NOTHING, type Level, type Patch } from '../grid/level.ts';
import { clueFromName, meaningSuggestedBy, namesCollisions } from '../grid/names.ts';
import { MAX_CELLS } from '../limits.ts';
import { isRecord, type Format, type Reading, type Source } from '../source.ts';
import { parseLdtk, type Entity, type Grid, type LdtkLevel } from './parse.ts';
import { isOurExport, restoreFromLdtk } from './restore.ts';

/** Between levels that are not neighbours in one world. */
const SHEET_GAP = 4;
const USUAL_CELL_SIZE = 16;

function valueKind({ identifier, names, isIntGrid }: Grid, value: number, legend: Legend): number {
  if (value === 0) return NOTHING;
  const number = isIntGrid ? value : value - 1;
  return legend.kindOf(`${identifier}:${number}`, () => {
    const name = names.get(value) ?? '';
    const hint = clueFromName(name);
    const meaning =
      hint.meaning ?? meaningSuggestedBy(identifier) ?? (isIntGrid ? WALL : undefined);
    return {
      label: `${identifier} ${number}${name && `: ${name}`}`,
      name: name || `${identifier} ${number}`,
      ...hint,
      meaning,
      kind: hint.kind ?? (hint.meaning ? undefined : clueFromName(identifier).kind),
      collides: namesCollisions(identifier) || undefined,
    };
  });
}

/** A layer in the level's cells, which are as small as those of its finest layer. */
function gridPatch(grid: Grid, area: Rect, cellSize: number, legend: Legend): Patch {
  const known = new Map<number, number>();
  const sample = (cell: number, offset: number): number =>
    Math.floor(((cell + 0.5) * cellSize - offset) / grid.cellSize);
  const kinds = new Int32Array(area.width * area.height).map((_, cell) => {
    const x = sample(cell % area.width, grid.x);
    const y = sample(Math.floor(cell / area.width), grid.y);
    const value = x >= 0 && x < grid.width ? (grid.cells[y * grid.width + x] ?? 0) : 0;
    return known.get(value) ?? known.set(value, valueKind(grid, value, legend)).get(value)!;
  });
  return { ...area, kinds };
}

function entityPatch(entity: Entity, cellSize: number, legend: Legend): Patch {
  const { identifier, variety, x, y, width, height } = entity;
  const id = variety ? `${identifier}:${variety}` : identifier;
  const kinds = legend.kindOf(id, () => {
    const hint = clueFromName(id);
    const name = variety || identifier;
    return { label: `Entity ${quoted(id)}`, name, ...hint, meaning: hint.meaning ?? 'ignore' };
  });
  const [left, top, wide, high] = [x, y, width, height].map((pixels) => pixels / cellSize);
  return { ...cellsUnder({ x: left!, y: top!, width: wide!, height: high! }), kinds };
}

/** Levels of one world keep their places. Other worlds, depths and unplaced levels follow on the right. */
function placesOf(levels: readonly LdtkLevel[], boxOf: (level: LdtkLevel) => Rect) {
  const sheets = new Map<unknown, LdtkLevel[]>();
  for (const level of levels) append(sheets, level.sheet ?? level, level);
  const places = new Map<LdtkLevel, Point>();
  let right = 0;
  for (const sheet of sheets.values()) {
    const whole = enclose(sheet.map(boxOf))!;
    for (const level of sheet)
      places.set(level, { x: right + boxOf(level).x - whole.x, y: boxOf(level).y - whole.y });
    right += whole.width + SHEET_GAP;
  }
  return places;
}

function readForeign(found: readonly LdtkLevel[], title: string, reading: Reading): Dungeon {
  const grids = found.flatMap((level) => level.grids);
  const finest = grids.reduce((least, grid) => Math.min(least, grid.cellSize), Infinity);
  const cellSize = grids.length > 0 ? finest : USUAL_CELL_SIZE;
  const boxOf = ({ x, y, width, height }: LdtkLevel): Rect => ({
    x: Math.round(x / cellSize),
    y: Math.round(y / cellSize),
    width: Math.ceil(width / cellSize),
    height: Math.ceil(height / cellSize),
  });
  const cellsOf = (level: LdtkLevel): number => boxOf(level).width * boxOf(level).height;
  const total = sumBy(found, cellsOf);
  const layered = sumBy(found, (level) => cellsOf(level) * level.grids.length);
  if (total > MAX_CELLS || layered > 4 * MAX_CELLS)
    throw new InputError(`its levels have more than the limit of ${MAX_CELLS / 1e6} million cells`);

  const legend = new Legend();
  const places = placesOf(found, boxOf);
  const levels = found.map((level): Level => {
    const area = { ...boxOf(level), x: 0, y: 0 };
    const patches = [
      ...level.grids.map((grid) => gridPatch(grid, area, cellSize, legend)),
      ...level.entities.map((entity) => entityPatch(entity, cellSize, legend)),
    ];
    return { ...area, ...places.get(level), name: level.identifier, patches };
  });
  if (found.some(({ entities }) => entities.some(({ values }) => values.size > 0)))
    reading.note('The fields of entities are left out, such as which key opens a door.');
  const hasFloor = legend.clues.some(({ meaning }) => meaning === FLOOR);
  const isPainted = grids.some(({ isIntGrid }) => !isIntGrid);
  const empty = legend.empty(hasFloor ? VOID : isPainted ? undefined : FLOOR);
  return assemble(
    title,
    levels.map((level) => ({ ...level, empty })),
    legend,
    reading,
  );
}

const isLdtk = ({ json }: Source): boolean =>
  isRecord(json) && (('defs' in json && 'levels' in json) || 'layerInstances' in json);

export const ldtkFormat: Format = {
  description: 'LDtk projects',
  recognises: isLdtk,
  read(source, reading) {
    const levels = parseLdtk(source, reading);
    const read = isOurExport(levels) ? restoreFromLdtk : readForeign;
    return read(levels, source.title, reading);
  },
};
