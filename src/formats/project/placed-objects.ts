import type { Point } from '../../model/grid.ts';
import { WALL, type Tile } from '../../model/tiles.ts';
import { isObject } from '../grid/level.ts';
import type { ObjectPlace } from './author-map.ts';
import type { Survey } from './survey.ts';

/** An object that shows as one tile of a level: a thing, or one cell of terrain such as spikes. */
export interface PlacedObject extends Point {
  readonly object: ObjectPlace;
  readonly tile: Tile;
  /** Its index in the legend. */
  readonly kind: number;
}

export function placedObjectsIn({ whole }: Survey): PlacedObject[] {
  const { kit } = whole.kinds;
  const placed: PlacedObject[] = [];
  whole.levels.forEach(({ level: { width, patches: all }, patches, rows }, level) =>
    patches.forEach((index, cell) => {
      const patch = all[index];
      if (!patch || !isObject(patch)) return;
      const [x, y, kind] = [cell % width, Math.floor(cell / width), patch.kinds as number];
      const tile = rows[y]![x]!;
      const isOneCell =
        patch.width * patch.height === 1 && tile !== WALL && kit.roleOf(tile) !== 'floor';
      if (tile === whole.tiles[kind]!.tile && (kit.isThing(tile) || isOneCell))
        placed.push({ x, y, tile, kind, object: { ...patch.origin!, level } });
    }),
  );
  return placed;
}
