import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { floodFrom } from '../../analysis/room/bits/flood.ts';
import { copyLayout, newLayout } from '../../analysis/room/bits/layout.ts';
import {
  add,
  addPlane,
  beside,
  countShared,
  countTiles,
  has,
  samePlane,
  subtractPlanes,
  tilesOf,
  type Plane,
} from '../../analysis/room/bits/plane.ts';
import { counted } from '../../model/wording.ts';
import type { PreparedTarget } from './prepared-target.ts';

/** What makes the room in an analyser feasible. */
export interface Constraints {
  isFeasible(): boolean;
  /** Ranks infeasible rooms: the nearer to feasible, the nearer to 1. */
  infeasibleFitness(): number;
  /** Why no room can be feasible, if that is so. */
  obstacle(): string | null;
}

/** The room with every wall removed that may be: if this one fails, all do. */
function mostOpenRoom({ board, original, free }: PreparedTarget): RoomAnalyser {
  const layout = newLayout(board);
  copyLayout(layout, original.layout);
  addPlane(layout.open, free);
  return new RoomAnalyser(board).load(layout);
}

function sharedObstacle(target: PreparedTarget): string | null {
  if (target.freeTiles.length === 0)
    return target.frame.whole !== target.frame.target && target.frame.whole.region
      ? 'The selection holds only locked tiles, doors and outer wall. Select more of the room.'
      : 'Every tile is locked. Unlock some to get suggestions.';
  if (target.board.doors.length === 0) return null;
  const best = mostOpenRoom(target);
  const sealed = countShared(
    subtractPlanes(target.board.newPlane(), best.layout.open, best.reached()),
    target.fixed,
  );
  if (sealed === 0) return null;
  return `Locked walls or the void seal ${counted(sealed, 'tile')} that must stay open off from every door.`;
}

/** EDD's: an enemy, a treasure, and a way from every open tile to some door. */
export function publishedConstraints(target: PreparedTarget, room: RoomAnalyser): Constraints {
  const { doors } = target.board;
  const unreachedShare = (plane: Plane, count: number): number =>
    count === 0 ? 1 : 1 - countShared(plane, room.reached()) / count;
  return {
    isFeasible: () =>
      doors.length > 0 &&
      room.enemyCount > 0 &&
      room.treasureCount > 0 &&
      samePlane(room.reached(), room.layout.open),
    infeasibleFitness: () => {
      const enemies = unreachedShare(room.layout.enemy, room.enemyCount);
      const treasures = unreachedShare(room.layout.treasure, room.treasureCount);
      return Math.max(0, 1 - (enemies + treasures + Number(doors.length === 1)) / 3);
    },
    obstacle: () =>
      doors.length === 0
        ? 'The published search needs a door. Add one on the edge of the room.'
        : sharedObstacle(target),
  };
}

/** The doors and markers, grouped by which of them the designer's room connects. */
function findAnchorGroups({ board, original, frame }: PreparedTarget): Plane[] {
  const anchors = board.doorPlane.slice();
  for (const { x, y } of frame.target.markers ?? []) add(anchors, board.tileAt(x, y));
  const groups: Plane[] = [];
  for (const anchor of tilesOf(anchors)) {
    if (groups.some((group) => has(group, anchor))) continue;
    const region = board.newPlane();
    floodFrom(board, original.layout.open, anchor, region);
    groups.push(region.map((bits, word) => bits & anchors[word]!));
  }
  return groups;
}

/** The tiles beside a door, but for those where the designer put an enemy. */
export function findDoorsteps({ board, original }: PreparedTarget): Plane {
  const doorsteps = board.newPlane();
  for (let word = board.firstWord; word < board.endWord; word++) {
    doorsteps[word] =
      beside(board.doorPlane, word, board.stride) &
      board.inside[word]! &
      ~original.layout.enemy[word]!;
  }
  return doorsteps;
}

/** With fewer open tiles than this, a room is bricked up. */
function leastOpenIn(target: PreparedTarget): number {
  const { board, original, frame } = target;
  const least = Math.max(
    Math.min(0.58 * board.area, 0.92 * original.openCount),
    original.openCount - frame.spareFloor,
  );
  return Math.max(1, Math.min(least, countTiles(mostOpenRoom(target).reached())));
}

export const mostWallsIn = (target: PreparedTarget): number =>
  Math.max(1, Math.floor(target.board.area - leastOpenIn(target)));

/** A room that can stand in for the designer's: it may be empty, but not broken, unfair or bricked up. */
export function designerConstraints(target: PreparedTarget, room: RoomAnalyser): Constraints {
  const { board } = target;
  const groups = findAnchorGroups(target).map((plane) => ({ plane, tiles: tilesOf(plane) }));
  const doorsteps = findDoorsteps(target);
  const leastOpen = leastOpenIn(target);
  const region = board.newPlane();

  function countCutOff(): number {
    if (room.isOneRegion()) return 0;
    let count = 0;
    for (const { plane, tiles } of groups) {
      floodFrom(board, room.layout.open, tiles[0]!, region);
      count += tiles.length - countShared(region, plane);
    }
    return count;
  }
  const countSealed = (): number =>
    room.isOneRegion() ? 0 : room.openCount - countTiles(room.reached());
  const countFaults = (): number =>
    countSealed() +
    4 * countCutOff() +
    2 * countShared(room.layout.enemy, doorsteps) +
    Math.max(0, leastOpen - room.openCount);

  return {
    isFeasible: () => countFaults() === 0,
    infeasibleFitness: () => Math.max(0, 1 - countFaults() / Math.max(1, board.area)),
    obstacle: () => sharedObstacle(target),
  };
}
