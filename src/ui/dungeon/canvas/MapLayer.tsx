import { useReducer, useState } from 'react';
import type { Rect } from '../../../model/grid.ts';
import { intersects } from '../../../model/rects.ts';
import { useChecks } from '../../../state/dungeon/checks.ts';
import { viewedArea } from '../../../state/dungeon/framing.ts';
import { usePalette, type Surface } from '../../art/index.ts';
import { DrawnLayer, type Draw } from '../../canvas/index.ts';
import { drawMap } from './draw-map.ts';
import { RoomPictures } from './room-pictures.ts';
import { sceneOf } from './scene.ts';
import { Sheet } from './sheet.ts';

/** With more rooms than this in view, even a copy for each is too slow for a frame. */
const CROWD = 80;

export function MapLayer() {
  const palette = usePalette();
  const scene = sceneOf(useChecks());
  const [{ pictures, sheet }] = useState(() => ({
    pictures: new RoomPictures(),
    sheet: new Sheet(),
  }));
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const paint = (surface: Surface, area: Rect) => drawMap(surface, scene, area, pictures);

  // Each render makes a new `draw`, and so another frame.
  const draw: Draw = (context, zoom) => {
    if (context.canvas.width === 0) return;
    const [surface, view] = [{ context, zoom, palette }, viewedArea()];
    const isCrowded = scene.rooms.filter(({ bounds }) => intersects(bounds, view)).length > CROWD;
    const isFresh = isCrowded ? sheet.draw(surface, scene, view, paint) : paint(surface, view);
    if (!isFresh) renderAgain();
  };
  return <DrawnLayer draw={draw} />;
}
