import type { Moment, Quest } from '../../game/adventure.ts';
import { countShutting, isHidden, isLying, lacksKey, needsSmallKey } from '../../game/doors.ts';
import type { Art } from '../../model/art.ts';
import { oneWayArt, SHUTTER_ART, SMALL_LOCK_ART } from '../../model/door-art.ts';
import { doorBeyond, linkAt } from '../../model/doors.ts';
import { findRoom, type Dungeon, type Link, type Spot } from '../../model/dungeon.ts';
import { doorsIn, withTile, type Point } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { facingOf } from '../../model/link-course.ts';
import { EXIT_ART } from '../../model/marker-art.ts';
import { FLOOR } from '../../model/tiles.ts';
import type { Aim } from '../../state/play/player.ts';
import {
  lookOfKey,
  strokeWithHalo,
  traceRing,
  traceThrough,
  type Marker,
  type Surface,
} from '../art/index.ts';
import type { Setting } from './draw-scene.ts';

const RING = 0.56;

function drawAim(surface: Surface, hero: Point, { targets, chosen }: Aim): void {
  const { danger, textMuted } = surface.palette;
  const target = targets[chosen]!;
  strokeWithHalo(surface, { colour: textMuted, pixels: 1.5, dash: 5 }, () => {
    for (const other of targets) if (other !== target) traceRing(surface, other, RING);
  });
  const length = Math.hypot(target.x - hero.x, target.y - hero.y);
  const along = (distance: number): Point => ({
    x: hero.x + ((target.x - hero.x) * distance) / length,
    y: hero.y + ((target.y - hero.y) * distance) / length,
  });
  strokeWithHalo(surface, { colour: danger, pixels: 2.5 }, () => {
    if (length > 1) traceThrough(surface, [along(RING), along(length - RING)]);
    traceRing(surface, target, RING);
  });
}

/** What holds a door shut for now, if anything does. */
function barrierOn(dungeon: Dungeon, link: Link, door: Spot, moment: Moment): Art | undefined {
  if (link.oneWay && link.to.room === door.room) {
    const { x, y } = facingOf(dungeon, door, link.from);
    return oneWayArt({ x: -x, y: -y });
  }
  if (countShutting(dungeon, link, door.room, moment.scene) > 0) return SHUTTER_ART;
  if (lacksKey(link, moment)) return lookOfKey(dungeon, link.key!).padlock;
  return needsSmallKey(link, moment) ? SMALL_LOCK_ART : undefined;
}

/** The goal, the keys still to be found, a sign on each door that will not open, and the aim. Secret doors show once found. */
export function settingOf({ dungeon, goal }: Quest, moment: Moment, aim: Aim | null): Setting {
  const { room, scene } = moment;
  const doors = doorsIn(scene.rows).flatMap((point) => {
    const link = linkAt(dungeon, { ...point, room });
    return link ? { door: { ...point, room }, link } : [];
  });
  const barriers = doors.flatMap(({ door, link }): Marker[] => {
    const art = !isHidden(link, moment) && barrierOn(dungeon, link, door, moment);
    return art ? [{ ...door, art }] : [];
  });
  const looseKeys = dungeon.keys.filter((key) => key.room === room && isLying(key.id, moment));
  return {
    kit: kitOf(dungeon),
    place: { dungeon, room: findRoom(dungeon, room) },
    ground: findRoom(dungeon, room)?.ground,
    rows: doors
      .filter(({ link }) => isHidden(link, moment))
      .reduce((rows, { door }) => withTile(rows, door, FLOOR), scene.rows),
    markers: [
      ...(goal?.room === room ? [{ ...goal, art: EXIT_ART }] : []),
      ...looseKeys.map((key) => ({ ...key, art: lookOfKey(dungeon, key.id).key })),
      ...barriers,
    ],
    facing(door) {
      const beyond = doorBeyond(dungeon, { ...door, room });
      return beyond && facingOf(dungeon, { ...door, room }, beyond);
    },
    over: (surface) => aim && drawAim(surface, scene.hero, aim),
  };
}
