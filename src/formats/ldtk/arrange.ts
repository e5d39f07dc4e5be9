import { samePoint, shifted, type Point, type Rect } from '../../model/grid.ts';
import { groupBy, mostBy } from '../../model/lists.ts';
import { enclose, intersects } from '../../model/rects.ts';
import { counted } from '../../model/wording.ts';
import { shiftOf } from '../round-trip/draft-room.ts';
import type { Rebuild } from '../round-trip/rebuild.ts';
import type { Reading } from '../source.ts';
import { GRID, TERRAIN_LAYER } from './definitions.ts';
import { identifierFor } from './names.ts';
import type { Entity, Grid, LdtkLevel } from './parse.ts';

/** Between levels that are set aside. */
const GAP = 2;
const NOWHERE = { x: 0, y: 0 };

/** By its name, or by its values if it was renamed. */
export const terrainOf = ({ grids }: LdtkLevel): Grid | undefined =>
  grids.find(({ identifier }) => identifier === TERRAIN_LAYER) ??
  grids.find(({ names }) => [...names.values()].includes('outer_wall')) ??
  grids[0];

export function textIn({ values }: Entity | LdtkLevel, name: string): string {
  const value = values.get(name);
  return typeof value === 'string' ? value : '';
}

export const cornerOf = ({ x, y }: LdtkLevel): Point => ({
  x: Math.round(x / GRID),
  y: Math.round(y / GRID),
});

const boxOf = (level: LdtkLevel): Rect => {
  const { width, height } = terrainOf(level)!;
  return { ...cornerOf(level), width, height };
};

const movedTo = (level: LdtkLevel, { x, y }: Point): LdtkLevel => ({
  ...level,
  x: x * GRID,
  y: y * GRID,
});

/**
 * The levels of our export, each in a place of its own whatever the world's layout or their depth,
 * and with copies after all originals.
 */
export function arranged(found: readonly LdtkLevel[], rebuild: Rebuild, reading: Reading) {
  const pastOf = (level: LdtkLevel) => rebuild.pastOf(textIn(level, 'roomId'));
  const homeOf = (level: LdtkLevel): Point | undefined => {
    const past = pastOf(level);
    return past && shifted(past.place, { x: -1, y: -1 });
  };
  const likenessOf = (level: LdtkLevel): number =>
    2 * Number(level.identifier === identifierFor(pastOf(level)?.room.name ?? '')) +
    Number(samePoint(cornerOf(level), homeOf(level) ?? NOWHERE));
  const sameRooms = groupBy(found, (level) => textIn(level, 'roomId') || level);
  const originals = new Set([...sameRooms.values()].map((group) => mostBy(group, likenessOf)!));
  const ordered = [...originals, ...found.filter((level) => !originals.has(level))];

  const taken: Rect[] = [];
  const placed = ordered.map((level) => {
    const corner = level.sheet === null ? homeOf(level) : cornerOf(level);
    const box = corner && { ...boxOf(level), ...corner };
    if (!box || taken.some((other) => intersects(box, other))) return undefined;
    taken.push(box);
    return movedTo(level, box);
  });
  const homeless = placed.length - taken.length;
  if (homeless > 0)
    reading.note(`Set ${counted(homeless, 'level')} with no place of its own beside the rest.`);

  const anyPast = ordered.map(pastOf).find(Boolean);
  const shiftFor = (level: LdtkLevel): Point => {
    const past = pastOf(level) ?? anyPast;
    return past ? shiftOf(past) : NOWHERE;
  };
  const boxes = placed.flatMap((level) => (level ? shifted(boxOf(level), shiftFor(level)) : []));
  const whole = enclose([...boxes, ...taken]) ?? { ...NOWHERE, width: 0, height: 0 };
  let right = whole.x + whole.width;
  return ordered.map((level, at) => {
    if (placed[at]) return placed[at];
    const x = right + GAP - Math.min(0, shiftFor(level).x);
    right = x + Math.max(0, shiftFor(level).x) + boxOf(level).width;
    return movedTo(level, { x, y: whole.y });
  });
}
