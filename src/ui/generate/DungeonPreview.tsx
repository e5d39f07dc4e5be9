import { checkDungeon } from '../../analysis/dungeon/check.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { counted } from '../../model/wording.ts';
import { extentOf } from '../../state/dungeon/framing.ts';
import { usePreview } from '../../state/generate/preview.ts';
import { drawMap, drawMarkers } from '../dungeon/canvas/draw-map.ts';
import { RoomPictures } from '../dungeon/canvas/room-pictures.ts';
import { sceneOf } from '../dungeon/canvas/scene.ts';
import type { Surface } from '../room/draw-marks.ts';
import { FittedCanvas } from './FittedCanvas.tsx';
import './preview.css';

/** As the dungeon camera fits a map, so that nothing moves when the preview is applied. */
const FIT = { margin: 32, largestZoom: 28 };

function drawWhole(surface: Surface, dungeon: Dungeon): void {
  const scene = sceneOf(checkDungeon(dungeon));
  drawMap(surface, scene, extentOf(dungeon), new RoomPictures());
  drawMarkers(surface, scene, extentOf(dungeon));
}

/** Lies over the dungeon canvas while a suggestion is pointed at, and so leaves the camera alone. */
export function DungeonPreview() {
  const dungeon = usePreview((preview) => preview.dungeon);
  if (!dungeon) return null;
  const locks = dungeon.links.filter(({ key }) => key !== undefined).length;
  return (
    <div className="dungeon-preview">
      <FittedCanvas
        content={extentOf(dungeon)}
        {...FIT}
        draw={(surface) => drawWhole(surface, dungeon)}
      />
      <p className="canvas-card dungeon-hint">
        Preview: {counted(dungeon.rooms.length, 'room')}
        {locks > 0 && `, ${counted(locks, 'locked door')}`}. A click replaces your dungeon.
      </p>
    </div>
  );
}
