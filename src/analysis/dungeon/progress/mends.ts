import {
  idMaker,
  markersIn,
  sameSpot,
  type Dungeon,
  type Link,
  type Spot,
} from '../../../model/dungeon.ts';
import { findTiles, nearestTo } from '../../../model/grid.ts';
import { kitOf } from '../../../model/kit.ts';
import { centreOf } from '../../../model/rects.ts';
import { sameData } from '../../../model/same-data.ts';
import { areaOf } from '../../../model/shapes.ts';
import { areaAt, areaGraphOf, isSmallKey, surveyed, type AreaGraph } from '../area-graph.ts';
import { checkDungeon } from '../check.ts';
import { doorName, doorsOf, itemName, keyLeftBehind, lastMoveOf, roomAt } from './explain.ts';
import { findLosingWalk, type LosingWalk } from './losing-walk.ts';
import { Rules } from './rules.ts';

const MOST_MENDS = 2;

/** One change to the doors or keys, as the list that it leaves. */
interface Change extends Partial<Pick<Dungeon, 'links' | 'keys'>> {
  readonly label: string;
}

export interface Mend extends Change {
  /** False if the dungeon then still has a soft-lock, of another cause. */
  readonly isComplete: boolean;
}

/** A place for a key that can be walked to from this tile. */
function keyPlaceNear(graph: AreaGraph, spot: Spot): Spot {
  const { id: room, rows } = surveyed(graph, spot.room).room;
  const markers = markersIn(graph.dungeon, room);
  const free = findTiles(rows, kitOf(graph.dungeon).isGround)
    .map((point) => ({ room, ...point }))
    .filter((place) => areaAt(graph, place) === areaAt(graph, spot))
    .filter((place) => !markers.some((marker) => sameSpot(marker, place)));
  return nearestTo(centreOf(areaOf(rows)), free) ?? spot;
}

/** The changes that undo the walk's last move, those that keep the designer's doors first. */
function changesFor(rules: Rules, walk: LosingWalk): Change[] {
  const { graph } = rules;
  const { links, keys } = graph.dungeon;
  const { kind, passage } = lastMoveOf(walk);
  const [near, far] = doorsOf(graph, passage);
  const door = doorName(graph, passage);
  const without = (sort: 'smallKey' | 'oneWay' | 'shutter'): Link[] => {
    const { [sort]: _gone, ...plainer } = passage.link;
    return links.map((link) => (link === passage.link ? plainer : link));
  };
  const addSmallKey = (spot: Spot): Change => ({
    label: `Add a small key in ${roomAt(graph, spot)}`,
    keys: [...keys, { id: idMaker('s', keys)(), ...keyPlaceNear(graph, spot), small: true }],
  });
  if (kind === 'unlock') {
    const unlock = { label: `Take the lock off the ${door}`, links: without('smallKey') };
    return [addSmallKey(far), addSmallKey(near), unlock];
  }
  const reopen = passage.link.oneWay
    ? { label: `Let the ${door} open both ways`, links: without('oneWay') }
    : { label: `Take the shutter off the ${door}`, links: without('shutter') };
  const key = keyLeftBehind(rules, walk);
  if (key === undefined) return [reopen];
  const moveKey = {
    label: `Move ${itemName(graph, key)} to ${roomAt(graph, far)}`,
    keys: keys.with(key, { ...keys[key]!, ...keyPlaceNear(graph, far) }),
  };
  return [moveKey, ...(isSmallKey(graph, key) ? [addSmallKey(far)] : []), reopen];
}

/** Changes that end the shortest soft-lock and cause no other problem, each tried before it is offered. */
export function mendsFor(dungeon: Dungeon): Mend[] {
  const before = checkDungeon(dungeon);
  if (!before.softLock) return [];
  const graph = areaGraphOf(dungeon);
  const rules = new Rules(graph, areaAt(graph, dungeon.exit!));
  const walk = findLosingWalk(rules, areaAt(graph, dungeon.start!)) as LosingWalk;
  const mends = changesFor(rules, walk).flatMap((change): Mend[] => {
    const { links = dungeon.links, keys = dungeon.keys } = change;
    const { problems, softLock } = checkDungeon({ ...dungeon, links, keys });
    const isWorse = problems.length > before.problems.length - (softLock ? 0 : 1);
    const isNoBetter = sameData(softLock?.steps, before.softLock?.steps);
    return isWorse || isNoBetter ? [] : [{ ...change, isComplete: !softLock }];
  });
  return mends.sort((a, b) => Number(b.isComplete) - Number(a.isComplete)).slice(0, MOST_MENDS);
}
