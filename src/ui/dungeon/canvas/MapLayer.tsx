import { useReducer, useState } from 'react';
import { useChecks } from '../../../state/dungeon/checks.ts';
import { viewedArea } from '../../../state/dungeon/framing.ts';
import { usePalette } from '../../art/index.ts';
import { DrawnLayer, type Draw } from '../../canvas/index.ts';
import { MapPainter } from './map-painter.ts';
import { sceneOf } from './scene.ts';

export function MapLayer() {
  const palette = usePalette();
  const scene = sceneOf(useChecks());
  const [painter] = useState(() => new MapPainter());
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);

  // Each render makes a new `draw`, and so another frame.
  const draw: Draw = (context, zoom) => {
    if (context.canvas.width === 0) return;
    const isFresh = painter.draw({ context, zoom, palette }, scene, viewedArea());
    if (!isFresh) renderAgain();
  };
  return <DrawnLayer draw={draw} />;
}
