import { has } from '../../../analysis/room/bits/plane.ts';
import { MIRRORS, NO_MIRROR } from '../../../analysis/room/wall-symmetry.ts';
import type { Content } from '../prepared-target.ts';
import type { Traits } from '../traits.ts';
import { CLEAR, DIRECTIONS, SOLID, type WallMap } from '../walls/wall-map.ts';
import type { Sketch } from './sketch.ts';

/** One small change that a designer might make. */
export interface Idea {
  /** From 0 to 1: how welcome it is, where it can be had. */
  readonly merit: number;
  /** Tries it on a sketch, and returns whether it could. */
  change(sketch: Sketch): boolean;
  /** What to call the result, or false if it does not do what was meant. */
  caption(now: Traits, before: Traits): string | false;
}

const TILE_TRIES = 24;

/** Draws at a tile that passes a test, given a direction from it. */
function drawWhere(
  sketch: Sketch,
  fits: (at: (ahead: number, aside?: number) => number) => boolean,
  draw: (put: (ahead: number, value: number) => void) => void,
): boolean {
  const { random } = sketch;
  return sketch.drawWalls((map) => {
    for (let tries = 0; tries < TILE_TRIES; tries++) {
      const [x, y] = [random.below(map.width), random.below(map.height)];
      const [dx, dy] = random.pick(DIRECTIONS);
      const at = (ahead: number, aside = 0): number =>
        solidAt(map, x + ahead * dx + aside * dy, y + ahead * dy + aside * dx);
      if (fits(at)) return draw((ahead, value) => map.put(x + ahead * dx, y + ahead * dy, value));
    }
  });
}

const solidAt = (map: WallMap, x: number, y: number): number =>
  map.contains(x, y) ? map.at(x, y) : SOLID;

/** Knocks through a wall of one or two tiles that has floor on both sides. */
function breach(sketch: Sketch): boolean {
  const depth = sketch.random.between(1, 2);
  return drawWhere(
    sketch,
    (at) => at(-1) + at(depth) === 0 && at(0) + at(depth - 1) + at(0, 1) + at(0, -1) === 4,
    (put) => [0, depth - 1].forEach((ahead) => put(ahead, CLEAR)),
  );
}

/** Runs a wall on from its end, or out from the edge. */
function extend(sketch: Sketch): boolean {
  const length = sketch.random.between(1, 3);
  return drawWhere(
    sketch,
    (at) => at(-1) === SOLID && at(0) + at(0, 1) + at(0, -1) === 0,
    (put) => {
      for (let ahead = 0; ahead < length; ahead++) put(ahead, SOLID);
    },
  );
}

/** A piece of the designer's own where one fits, or else a short free-standing wall. */
function addCover(sketch: Sketch): boolean {
  const { random } = sketch;
  const view = random.chance(0.7) && sketch.view();
  if (view) return sketch.drawWalls(() => sketch.edits.addPiece(view));
  return sketch.drawWalls((map) => {
    const width = random.between(1, 3);
    const height = random.between(width === 1 ? 2 : 1, 2);
    const x = random.between(1, map.width - width - 1);
    const y = random.between(1, map.height - height - 1);
    if (map.isClear(x - 1, y - 1, width + 2, height + 2)) map.fill(x, y, width, height);
  });
}

function fillCorner(sketch: Sketch): boolean {
  const { random } = sketch;
  const [width, height] = [random.between(1, 3), random.between(1, 2)];
  return sketch.drawWalls((map) => {
    const [x, y] = [random.pick([0, map.width - width]), random.pick([0, map.height - height])];
    if (map.isClear(x, y, width, height)) map.fill(x, y, width, height);
  });
}

function finishSymmetry(sketch: Sketch): boolean {
  const { random } = sketch;
  const [isAcross, isDown] = [random.chance(0.5), random.chance(0.5)];
  return sketch.drawWalls((map) => {
    map.flip(isAcross, isDown);
    map.fold(random.pick(MIRRORS));
    map.flip(isAcross, isDown);
  }, NO_MIRROR);
}

const isUnguarded = (sketch: Sketch, tile: number): boolean =>
  sketch.trait(tile, 'fromEnemy') > 0.5;

/** Before a treasure, on the side that players come from. */
function guardPost(sketch: Sketch): number | undefined {
  const treasure = sketch.pickThing('treasure', ({ tile }) => isUnguarded(sketch, tile));
  return (
    treasure &&
    sketch.pickPlace(
      (tile) => sketch.stepsBetween(tile, treasure.tile) === 1,
      (tile) => -sketch.trait(tile, 'detour') - sketch.trait(tile, 'shelter'),
    )
  );
}

const seclusion = (sketch: Sketch, tile: number): number =>
  sketch.trait(tile, 'enclosure') + sketch.trait(tile, 'detour') + sketch.trait(tile, 'depth');

/** Out of the way, and more secluded than `least`. */
const hidingPlace = (sketch: Sketch, least: number): number =>
  sketch.pickPlace(
    (tile) =>
      seclusion(sketch, tile) > least &&
      sketch.trait(tile, 'enclosure') > 0.5 &&
      sketch.trait(tile, 'fromTreasure') > 0.5,
    (tile) => seclusion(sketch, tile),
  );

const onTheRoute = (sketch: Sketch): number =>
  sketch.pickPlace(
    (tile) => sketch.trait(tile, 'detour') === 0 && sketch.trait(tile, 'depth') >= 0.5,
    (tile) => sketch.trait(tile, 'fromEnemy') + sketch.trait(tile, 'enclosure'),
  );

const apartFrom = (others: 'fromEnemy' | 'fromTreasure') => (sketch: Sketch) =>
  sketch.pickPlace((tile) => sketch.trait(tile, others) === 1);

/** Beside the route, against a wall that is not the room's own. */
const ambushPlace = (sketch: Sketch): number =>
  sketch.pickPlace(
    (tile) =>
      sketch.trait(tile, 'detour') > 0 &&
      sketch.trait(tile, 'detour') <= 0.5 &&
      sketch.trait(tile, 'inset') * sketch.trait(tile, 'enclosure') > 0 &&
      sketch.trait(tile, 'depth') >= 0.5,
    (tile) => sketch.trait(tile, 'shelter') + sketch.trait(tile, 'fromEnemy'),
  );

/** Moves one of a role to a place that depends on where it stands. */
const moving =
  (role: Content, placeFor: (sketch: Sketch, from: number) => number | undefined) =>
  (sketch: Sketch): boolean => {
    const thing = sketch.pickThing(role);
    const tile = thing && placeFor(sketch, thing.tile);
    return tile !== undefined && sketch.move(thing!, tile);
  };

const adding =
  (role: Content, placeFor: (sketch: Sketch) => number | undefined) =>
  (sketch: Sketch): boolean => {
    const tile = placeFor(sketch);
    return tile !== undefined && sketch.add(role, tile);
  };

const removing = (role: Content) => (sketch: Sketch) => {
  const thing = sketch.pickThing(role);
  if (thing) sketch.takeAway(thing);
  return thing !== undefined;
};

/** Moves a thing that has no twin opposite another of its role that has none. */
function pairUp(sketch: Sketch): boolean {
  const { random, draft, target } = sketch;
  const role = random.pick(['enemy', 'treasure'] as const);
  const index = random.below(3);
  const { images } = target.board;
  const isSingle = (tile: number): boolean =>
    images.every((image) => image[tile] === tile || !has(draft.layout[role], image[tile]!));
  const first = sketch.pickThing(role, ({ tile }) => isSingle(tile));
  const second = sketch.pickThing(role, (thing) => thing !== first && isSingle(thing.tile));
  if (!first || !second || !(draft.mirror & (1 << index))) return false;
  return sketch.move(second, images[index]![first.tile]!);
}

function clearDoorway(sketch: Sketch): boolean {
  const enemy = sketch.pickThing('enemy', ({ tile }) => sketch.trait(tile, 'depth') < 0.4);
  if (!enemy) return false;
  const isDeep = (tile: number): boolean => sketch.trait(tile, 'depth') >= 0.5;
  const place = sketch.pickPlace(
    (tile) => isDeep(tile) && sketch.stepsBetween(tile, enemy.tile) < 4,
  );
  return sketch.move(enemy, place);
}

/** Its faults are mended before any idea is tried, so this one has nothing left to do. */
export const MEND: Idea = { merit: 1.5, change: () => true, caption: () => false };

export const IDEAS: readonly Idea[] = [
  MEND,
  {
    merit: 1,
    change: finishSymmetry,
    caption: (now, before) =>
      now.mirror > before.mirror &&
      (now.mirror & before.mirror) === before.mirror &&
      'finishes the symmetry',
  },
  {
    merit: 0.8,
    change: addCover,
    caption: (now, before) => now.walls > before.walls && 'adds cover',
  },
  {
    merit: 0.9,
    change: breach,
    caption: ({ routes }, before) =>
      routes > before.routes &&
      (before.routes === 1 ? 'opens a second route' : 'opens another route'),
  },
  {
    merit: 0.8,
    change: breach,
    caption: (now, before) => now.routeLength < before.routeLength && 'opens a shortcut',
  },
  {
    merit: 0.7,
    change: extend,
    caption: (now, before) => now.routeLength > before.routeLength && 'forces a detour',
  },
  {
    merit: 0.6,
    change: extend,
    caption: (now, before) =>
      now.routes < before.routes
        ? 'closes a route'
        : now.chambers > before.chambers && 'screens off a chamber',
  },
  {
    merit: 0.55,
    change: (sketch) => sketch.drawWalls(() => sketch.edits.moveFace()),
    caption: (now, before) => (now.walls < before.walls ? 'cuts a wall back' : 'builds a wall out'),
  },
  {
    merit: 0.55,
    change: (sketch) => sketch.drawWalls(() => sketch.edits.removePiece()),
    caption: () => 'opens up the floor',
  },
  {
    merit: 0.55,
    change: (sketch) => sketch.drawWalls(() => sketch.edits.movePiece()),
    caption: (now, before) => now.walls === before.walls && 'shifts a wall',
  },
  {
    merit: 0.85,
    change: moving('enemy', guardPost),
    caption: (now, before) => now.guarded > before.guarded && 'guards the treasure',
  },
  { merit: 0.75, change: adding('enemy', guardPost), caption: () => 'adds a guard' },
  { merit: 0.65, change: moving('enemy', ambushPlace), caption: () => 'sets an ambush' },
  { merit: 0.55, change: adding('enemy', onTheRoute), caption: () => 'adds an enemy on the route' },
  { merit: 0.8, change: clearDoorway, caption: () => 'gives room at the door' },
  {
    merit: 0.7,
    change: moving('treasure', (sketch, from) =>
      hidingPlace(sketch, seclusion(sketch, from) + 0.5),
    ),
    caption: () => 'hides the treasure',
  },
  {
    merit: 0.65,
    change: adding('treasure', (sketch) => hidingPlace(sketch, 1.5)),
    caption: () => 'rewards a detour',
  },
  { merit: 0.7, change: pairUp, caption: () => 'makes a matching pair' },
  { merit: 0.45, change: fillCorner, caption: () => 'fills in a corner' },
  { merit: 0.2, change: adding('enemy', apartFrom('fromEnemy')), caption: () => 'adds an enemy' },
  {
    merit: 0.2,
    change: adding('treasure', apartFrom('fromTreasure')),
    caption: () => 'adds a treasure',
  },
  { merit: 0.35, change: removing('enemy'), caption: () => 'takes an enemy away' },
  { merit: 0.25, change: removing('treasure'), caption: () => 'takes a treasure away' },
];
