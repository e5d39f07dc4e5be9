import type { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { countChanges } from '../../analysis/room/bits/layout.ts';
import { around, countBits, has, tilesOf } from '../../analysis/room/bits/plane.ts';
import { Routes } from '../../analysis/room/craft/routes.ts';
import { CHAMBER } from '../../analysis/room/patterns/spatial.ts';
import { RouteCounter } from '../../analysis/room/route-count.ts';
import { ACROSS, DOWN, FOURFOLD, TURNED, type Mirror } from '../../analysis/room/wall-symmetry.ts';
import type { Phrases } from '../../evolve/captions.ts';
import type { Rect } from '../../model/grid.ts';
import { counted } from '../../model/wording.ts';
import type { Member, SearchContext } from './context.ts';

/** What a designer would notice about a room. */
interface Traits {
  readonly enemies: number;
  readonly treasures: number;
  readonly guarded: number;
  readonly routeLength: number;
  readonly routes: number;
  readonly chambers: number;
  readonly walls: number;
  readonly mirror: Mirror;
  /** The share of the middle ninth of the room that is wall. */
  readonly middle: number;
}

const MIRROR_NAMES: Readonly<Record<Mirror, string>> = {
  [FOURFOLD]: 'mirrored both ways',
  [ACROSS]: 'mirrored left to right',
  [DOWN]: 'mirrored top to bottom',
  [TURNED]: 'the same upside down',
};

function countGuarded({ board, layout: { enemy, treasure } }: RoomAnalyser): number {
  let count = 0;
  for (let word = board.firstWord; word < board.endWord; word++)
    count += countBits(treasure[word]! & around(enemy, word, board.stride));
  return count;
}

function traitReader(room: RoomAnalyser, { x, y, width, height }: Rect): () => Traits {
  const { board } = room;
  const routes = new Routes(room);
  const routeCounter = new RouteCounter(room);
  const hasRoute = board.doors.length > 1;
  const isMiddle = (at: number, length: number): boolean =>
    Math.abs(2 * at + 1 - length) <= length / 3 + 1;
  const middle = tilesOf(board.inside).filter(
    (tile) =>
      isMiddle(board.columnOf[tile]! - x, width) && isMiddle(board.rowOf[tile]! - y, height),
  );
  return () => ({
    enemies: room.enemyCount,
    treasures: room.treasureCount,
    guarded: countGuarded(room),
    routeLength: hasRoute ? routes.update().length : 0,
    routes: hasRoute ? routeCounter.count() : 0,
    chambers: room.patterns().countOf(CHAMBER),
    walls: board.area - room.openCount,
    mirror: room.wallSymmetry().mirror,
    middle: middle.filter((tile) => has(room.walls, tile)).length / Math.max(1, middle.length),
  });
}

function moreOrFewer(change: number, singular: string, plural = `${singular}s`): string | false {
  const word = change > 0 ? 'more' : 'fewer';
  return change !== 0 && counted(Math.abs(change), `${word} ${singular}`, `${word} ${plural}`);
}

const either = (now: number, before: number, least: number, up: string, down: string) =>
  Math.abs(now - before) >= least && (now > before ? up : down);

/** The most telling first. */
const differences = (now: Traits, before: Traits): (string | false)[] => [
  either(
    now.routeLength,
    before.routeLength,
    Math.max(3, 0.15 * before.routeLength),
    'a longer route',
    'a shorter route',
  ),
  now.middle === 0 && before.middle > 0 && 'an open middle',
  now.middle > Math.max(0.3, before.middle + 0.15) && 'a solid middle',
  either(now.walls, before.walls, Math.max(3, 0.2 * before.walls), 'more walls', 'fewer walls'),
  now.guarded > before.guarded && counted(now.guarded, 'guarded treasure'),
  either(now.routes, before.routes, 1, 'more routes', 'fewer routes'),
  now.chambers !== before.chambers && now.chambers > 0 && counted(now.chambers, 'chamber'),
  MIRROR_NAMES[now.mirror] ?? 'irregular',
];

const isSaid = (phrase: string | false | undefined): phrase is string => Boolean(phrase);

/** Prepares to say in short phrases what a suggestion is, and how it differs from the designer's room. */
export function phraseFinder({ room, target }: SearchContext): (member: Member) => Phrases {
  const { original, frame } = target;
  const before = traitReader(original, frame.field)();
  const readTraits = traitReader(room, frame.field);
  return ({ layout, drawing }) => {
    const changed = countChanges(layout, original.layout);
    if (changed === 0) return { needed: ['the same as your room'], optional: [] };
    room.load(layout);
    const now = readTraits();
    const contents = [
      moreOrFewer(now.enemies - before.enemies, 'enemy', 'enemies'),
      moreOrFewer(now.treasures - before.treasures, 'treasure'),
    ];
    return {
      needed: [drawing?.name].filter(isSaid),
      optional: [
        ...contents,
        ...differences(now, before),
        `${counted(changed, 'tile')} changed`,
      ].filter(isSaid),
    };
  };
}
