import { useReducer, useState } from 'react';
import { useChecks } from '../../../state/dungeon/checks.ts';
import { viewedArea } from '../../../state/dungeon/framing.ts';
import { usePalette } from '../../art/index.ts';
import { DrawnLayer, type Draw } from '../../canvas/index.ts';
import { drawMap } from './draw-map.ts';
import { RoomPictures } from './room-pictures.ts';
import { sceneOf } from './scene.ts';

export function MapLayer() {
  const palette = usePalette();
  const scene = sceneOf(useChecks());
  const [pictures] = useState(() => new RoomPictures());
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);

  // Each render makes a new `draw`, and so another frame.
  const draw: Draw = (context, zoom) => {
    if (context.canvas.width === 0) return;
    const isSharp = drawMap({ context, zoom, palette }, scene, viewedArea(), pictures);
    if (!isSharp) renderAgain();
  };
  return <DrawnLayer draw={draw} />;
}
