import type { Dungeon } from '../../model/dungeon.ts';
import type { Rect } from '../../model/grid.ts';
import { boundsOf } from '../../model/placement.ts';
import { centreOf, enclose, grown } from '../../model/rects.ts';
import { dungeonCamera } from '../camera.ts';
import { currentDungeon } from '../document.ts';

const EMPTY_MAP: Rect = { x: 0, y: 0, width: 40, height: 24 };
/** Pixels a tile at which single tiles can be made out. */
const READABLE_ZOOM = 14;

export const extentOf = ({ rooms }: Dungeon): Rect =>
  grown(enclose(rooms.map(boundsOf)) ?? EMPTY_MAP, 1);

export function showWholeDungeon(): void {
  dungeonCamera.setContent(extentOf(currentDungeon()));
  dungeonCamera.fit();
}

/** The part of the dungeon that is in view. */
export function viewedArea(): Rect {
  const { size, zoom } = dungeonCamera.state;
  return {
    ...dungeonCamera.toTiles({ x: 0, y: 0 }),
    width: size.width / zoom,
    height: size.height / zoom,
  };
}

/** Brings an area into view by the least panning, or by zooming out if it is too large. */
export function bringIntoView(area: Rect): void {
  dungeonCamera.setContent(extentOf(currentDungeon()));
  const view = viewedArea();
  if (area.width > view.width || area.height > view.height) dungeonCamera.fit(area);
  else dungeonCamera.reveal(area);
}

/** As `bringIntoView`, but from far away it also zooms in. */
export function lookCloselyAt(area: Rect): void {
  if (dungeonCamera.state.zoom < READABLE_ZOOM)
    dungeonCamera.centreOn(centreOf(area), READABLE_ZOOM);
  else bringIntoView(grown(area, 2));
}
