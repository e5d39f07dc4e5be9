import type { Moment, Quest } from '../../game/adventure.ts';
import { passageAt } from '../../game/course.ts';
import { findTiles, type Point } from '../../model/grid.ts';
import { facingOf } from '../../model/link-course.ts';
import { EXIT_ART } from '../../model/marker-art.ts';
import { DOOR } from '../../model/tiles.ts';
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

/** The goal, the keys still to be found, a padlock on each door that will not open, and the aim. */
export function settingOf({ dungeon, goal }: Quest, moment: Moment, aim: Aim | null): Setting {
  const { room, scene, keys } = moment;

  const padlocks = findTiles(scene.rows, (tile) => tile === DOOR).flatMap((door): Marker[] => {
    const key = passageAt(dungeon, { ...door, room })?.key;
    return key === undefined || keys.includes(key)
      ? []
      : [{ ...door, art: lookOfKey(dungeon, key).padlock }];
  });
  const looseKeys = dungeon.keys.filter((key) => key.room === room && !keys.includes(key.id));
  return {
    markers: [
      ...(goal?.room === room ? [{ ...goal, art: EXIT_ART }] : []),
      ...looseKeys.map((key) => ({ ...key, art: lookOfKey(dungeon, key.id).key })),
      ...padlocks,
    ],
    facing(door) {
      const beyond = passageAt(dungeon, { ...door, room })?.to;
      return beyond && facingOf(dungeon, { ...door, room }, beyond);
    },
    over: (surface) => aim && drawAim(surface, scene.hero, aim),
  };
}
