import type { Dungeon } from '../../model/dungeon.ts';
import type { Point, Rect } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { append, groupBy } from '../../model/lists.ts';
import { sumBy } from '../../model/numbers.ts';
import { enclose } from '../../model/rects.ts';
import { DOOR, FLOOR, VOID, WALL } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { assemble } from '../grid/assemble.ts';
import { saysSomething, type Hint } from '../grid/evidence.ts';
import { cellsUnder } from '../grid/footprint.ts';
import { asTileLayer, layerHint } from '../grid/layer-hints.ts';
import { Legend, NOTHING, type Level, type Patch } from '../grid/level.ts';
import { partsOf } from '../grid/meanings.ts';
import { clueFromName } from '../grid/names.ts';
import { hintFromWords, objectHints } from '../grid/object-hints.ts';
import { MAX_CELLS } from '../limits.ts';
import { isRecord, type Format, type Reading, type Source } from '../source.ts';
import { parseLdtk, type Entity, type Grid, type LdtkLevel } from './parse.ts';
import { isOurExport, restoreFromLdtk } from './restore.ts';

/** Between levels that are not neighbours in one world. */
const SHEET_GAP = 4;
const USUAL_CELL_SIZE = 16;

/** Whether the layer's name, or the name of one of its values, says what blocks the way. */
const statesWalls = ({ identifier, names }: Grid): boolean =>
  [identifier, ...names.values()].some((name) => layerHint([name]).collides);

/** `areWallsStated` if some layer of the project says what blocks the way. */
function valueHint(grid: Grid, name: string, areWallsStated: boolean): Hint {
  const layer = asTileLayer(layerHint([grid.identifier]));
  const named = clueFromName(name);
  const own: Hint = layerHint([name]).collides
    ? { ...named, meaning: WALL, collides: true }
    : named;
  const evidence = grid.isIntGrid ? 'int-grid' : 'collision-tile';
  // A ladder is climbed, whatever layer it is on.
  if (own.kind && partsOf(own.kind).role === 'floor') return own;
  if (saysSomething(own)) {
    const collides = own.collides ?? layer.collides;
    return { ...own, collides, ...(collides && own.meaning === WALL && { evidence }) };
  }
  if (layer.collides && grid.isIntGrid) return { ...layer, evidence };
  if (saysSomething(layer)) return layer;
  if (!grid.isIntGrid) return areWallsStated ? { collides: false, evidence: 'no-collision' } : {};
  // Beside an IntGrid of collisions, another one marks such things as biomes.
  const isOther = areWallsStated && !statesWalls(grid);
  return isOther ? { meaning: 'ignore', evidence: 'no-collision' } : { meaning: WALL, evidence };
}

function valueKind(grid: Grid, value: number, areWallsStated: boolean, legend: Legend): number {
  if (value === 0) return NOTHING;
  const { identifier, names, isIntGrid } = grid;
  const number = isIntGrid ? value : value - 1;
  const name = names.get(value) ?? '';
  return legend.kindOf(`${identifier}:${number}`, () => ({
    label: `${identifier} ${number}${name && `: ${name}`}`,
    name: name || `${identifier} ${number}`,
    ...valueHint(grid, name, areWallsStated),
  }));
}

/** A layer in the level's cells, which are as small as those of its finest layer. */
function gridPatch(grid: Grid, area: Rect, cellSize: number, kindOf: (value: number) => number) {
  const known = new Map<number, number>();
  const sample = (cell: number, offset: number): number =>
    Math.floor(((cell + 0.5) * cellSize - offset) / grid.cellSize);
  const kinds = new Int32Array(area.width * area.height).map((_, cell) => {
    const x = sample(cell % area.width, grid.x);
    const y = sample(Math.floor(cell / area.width), grid.y);
    const value = x >= 0 && x < grid.width ? (grid.cells[y * grid.width + x] ?? 0) : 0;
    return known.get(value) ?? known.set(value, kindOf(value)).get(value)!;
  });
  return { ...area, kinds, origin: grid.origin };
}

/** Entities are judged together with those on the same layer in all levels. */
function entityPatches(entities: readonly Entity[], cellSize: number, legend: Legend) {
  const patches = new Map<Entity, Patch>();
  for (const [layer, group] of groupBy(entities, ({ origin }) => origin.layerName)) {
    const facts = group.map(({ identifier, variety, tags, values, ...box }) => {
      const id = variety ? `${identifier}:${variety}` : identifier;
      const [x, y, width, height] = [box.x, box.y, box.width, box.height].map((n) => n / cellSize);
      const cells = cellsUnder({ x: x!, y: y!, width: width!, height: height! });
      // A door whose field names its key is a door.
      const own = clueFromName(identifier).meaning === DOOR ? identifier : id;
      const hint = hintFromWords([own, ...tags], []);
      return {
        id,
        name: variety || identifier,
        hint,
        propertyNames: [...values.keys()],
        size: cells,
      };
    });
    objectHints(facts, layerHint([layer]), layer).forEach((hint, at) => {
      const { id, name, size } = facts[at]!;
      const kinds = legend.kindOn(layer, {
        id,
        label: `Entity ${quoted(id)}`,
        name,
        sprite: group[at]!.sprite,
        ...hint,
      });
      patches.set(group[at]!, { ...size, kinds, origin: group[at]!.origin });
    });
  }
  return patches;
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

/** The levels of a project that is not ours. `cellSize` is in pixels. */
export function levelsOfProject(found: readonly LdtkLevel[]) {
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
  const areWallsStated = grids.some(statesWalls);
  const entities = entityPatches(
    found.flatMap((level) => level.entities),
    cellSize,
    legend,
  );
  const levels = found.map((level): Level => {
    const area = { ...boxOf(level), x: 0, y: 0 };
    const patches = [
      ...level.grids.map((grid) =>
        gridPatch(grid, area, cellSize, (value) => valueKind(grid, value, areWallsStated, legend)),
      ),
      ...level.entities.map((entity) => entities.get(entity)!),
    ];
    return { ...area, ...places.get(level), name: level.identifier, patches };
  });
  const hasFloor = legend.clues.some(({ meaning }) => meaning === FLOOR);
  const isPainted = grids.some(({ isIntGrid }) => !isIntGrid);
  const empty = legend.empty(hasFloor ? VOID : isPainted ? undefined : FLOOR);
  return { levels: levels.map((level) => ({ ...level, empty })), legend, cellSize };
}

function readForeign(found: readonly LdtkLevel[], title: string, reading: Reading): Dungeon {
  const { levels, legend } = levelsOfProject(found);
  if (found.some(({ hasUnreadTiles }) => hasUnreadTiles))
    reading.note('Layers of painted tiles are left out: the IntGrid tells what is solid.');
  if (found.some(({ entities }) => entities.some(({ values }) => values.size > 0)))
    reading.note('The fields of entities are left out, such as which key opens a door.');
  return assemble(title, levels, legend, reading);
}

const isLdtk = ({ json }: Source): boolean =>
  isRecord(json) && (('defs' in json && 'levels' in json) || 'layerInstances' in json);

export const ldtkFormat: Format = {
  description: 'LDtk projects',
  recognises: isLdtk,
  read(source, reading) {
    const levels = parseLdtk(source, reading);
    return isOurExport(levels)
      ? restoreFromLdtk(levels, source, reading)
      : readForeign(levels, source.title, reading);
  },
};
