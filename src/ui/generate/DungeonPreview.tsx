import { quickChecks } from '../../analysis/dungeon/check.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { counted } from '../../model/wording.ts';
import { FIT_MARGIN, LARGEST_DUNGEON_FIT } from '../../state/camera.ts';
import { extentOf } from '../../state/dungeon/framing.ts';
import { usePreview } from '../../state/generate/preview.ts';
import { FittedCanvas, type Surface } from '../art/index.ts';
import { drawMap, drawMarkers } from '../dungeon/canvas/draw-map.ts';
import { RoomPictures } from '../dungeon/canvas/room-pictures.ts';
import { sceneOf } from '../dungeon/canvas/scene.ts';
import './preview.css';

function drawWhole(surface: Surface, dungeon: Dungeon): void {
  const scene = sceneOf(quickChecks(dungeon));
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
      {/* Fitted as by the camera, so that nothing moves when it is applied. */}
      <FittedCanvas
        content={extentOf(dungeon)}
        margin={FIT_MARGIN}
        zoomFor={(fit) => Math.min(LARGEST_DUNGEON_FIT, fit)}
        draw={(surface) => drawWhole(surface, dungeon)}
      />
      <p className="canvas-card canvas-banner">
        Preview: {counted(dungeon.rooms.length, 'room')}
        {locks > 0 && `, ${counted(locks, 'locked door')}`}. A click replaces your dungeon.
      </p>
    </div>
  );
}
