import { unflipped, type Artwork, type PaintedLevel } from '../model/artwork.ts';
import type { Rows } from '../model/grid.ts';
import type { Kit } from '../model/kit.ts';
import { mostBy } from '../model/lists.ts';
import { remembered } from '../model/remembered.ts';
import { DOOR, FLOOR, PORTAL, VOID, WALL, type Tile } from '../model/tiles.ts';

/** The character code of a kind that the art can draw. */
export type Terrain = number;

/** How one art sees the kinds of one kit. */
export interface Terrains {
  readonly wall: Terrain;
  /** What lies beyond the outer wall of a room that is in no level. */
  readonly beyond: Terrain;
  /** The kind's own terrain, or else the one that stands in for it. */
  of(tile: Tile): Terrain;
  /** Whether the art shows this kind. If not, the kind's own look goes over the floor. */
  draws(tile: Tile): boolean;
  /** The kind at a cell, looking under things. */
  kindAt(rows: Rows, ground: Rows | undefined, x: number, y: number): Tile;
  isOpen(terrain: Terrain): boolean;
  /** A level's cells when it was opened. */
  ofLevel(level: PaintedLevel): Uint16Array;
}

export const VOID_TERRAIN = VOID.charCodeAt(0);
const ALWAYS_DRAWN = [FLOOR, WALL, VOID];

/** Counts one more of a key. */
export function tally<Key>(counts: Map<Key, number>, key: Key, amount = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

export const commonestIn = <Key>(counts: ReadonlyMap<Key, number>): Key | undefined =>
  mostBy(counts, ([, count]) => count)?.[0];

function kindsOfLevel({ rows, ground }: PaintedLevel, kindAt: Terrains['kindAt']): Tile[] {
  const kinds: Tile[] = [];
  rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) kinds.push(kindAt(rows, ground, x, y));
  });
  return kinds;
}

/** A kind that came from the map's objects has floor painted under it, and so no tiles of its own. */
function kindsLikeFloor(levels: readonly PaintedLevel[], kindsIn: (level: PaintedLevel) => Tile[]) {
  const balance = new Map<Tile, number>();
  for (const level of levels) {
    const kinds = kindsIn(level);
    if (kinds.every((kind) => ALWAYS_DRAWN.includes(kind))) continue;
    const layers = [
      ...Object.values(level.layers).flatMap(({ cells }) => (cells ? [cells.map(unflipped)] : [])),
      ...Object.values(level.grids ?? {}),
    ];
    const onFloor = layers.map((cells) => new Set(cells.filter((_, at) => kinds[at] === FLOOR)));
    kinds.forEach((kind, at) => {
      if (ALWAYS_DRAWN.includes(kind)) return;
      tally(balance, kind, layers.every((cells, n) => onFloor[n]!.has(cells[at]!)) ? 1 : -1);
    });
  }
  return [...balance].flatMap(([kind, sum]) => (sum > 0 ? kind : []));
}

function makeTerrains({ levels }: Artwork, kit: Kit): Terrains {
  const kindAt: Terrains['kindAt'] = (rows, ground, x, y) => {
    const tile = rows[y]![x]!;
    if (tile === FLOOR || tile === WALL) return tile;
    if (tile === DOOR || tile === PORTAL) return FLOOR;
    return kit.isThing(tile) ? (ground?.[y]?.[x] ?? FLOOR) : tile;
  };
  const kindsIn = remembered((level: PaintedLevel) => kindsOfLevel(level, kindAt));
  const counts = new Map<Tile, number>();
  for (const level of levels) for (const kind of kindsIn(level)) tally(counts, kind);
  for (const kind of kindsLikeFloor(levels, kindsIn)) counts.delete(kind);

  function standIn(tile: Tile): Terrain {
    const alike = [...counts].filter(
      ([kind]) => kind !== VOID && kit.roleOf(kind) === kit.roleOf(tile),
    );
    return (counts.has(tile) ? tile : (commonestIn(new Map(alike)) ?? tile)).charCodeAt(0);
  }
  const [floor, wall] = [standIn(FLOOR), standIn(WALL)];
  const beyond = levels.length === 0 || counts.has(VOID) ? VOID_TERRAIN : wall;
  const terrains = new Map([
    [FLOOR, floor],
    [WALL, wall],
    [VOID, beyond],
    ...[...counts.keys()].map((kind) => [kind, kind.charCodeAt(0)] as const),
  ]);
  const open = new Set(
    [...terrains.values()].filter((terrain) => kit.isOpen(String.fromCharCode(terrain))),
  );
  const of = (tile: Tile): Terrain => terrains.get(tile) ?? floor;
  return {
    wall,
    beyond,
    of,
    draws: (tile) => terrains.has(tile),
    kindAt,
    isOpen: (terrain) => open.has(terrain),
    ofLevel: remembered((level: PaintedLevel) => new Uint16Array(kindsIn(level).map(of))),
  };
}

const terrainsFor = remembered((art: Artwork) => remembered((kit: Kit) => makeTerrains(art, kit)));

export const terrainsOf = (art: Artwork, kit: Kit): Terrains => terrainsFor(art)(kit);
