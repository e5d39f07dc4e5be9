import { quickChecks } from '../../analysis/dungeon/quick-checks.ts';
import { changesBetween, describeChanges, type Changes } from '../../model/changes.ts';
import { isLockedLink } from '../../model/doors.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { coursesOf, middleOf } from '../../model/link-course.ts';
import { boundsOf } from '../../model/placement.ts';
import { counted } from '../../model/wording.ts';
import { FIT_MARGIN, LARGEST_DUNGEON_FIT } from '../../state/camera.ts';
import { currentDungeon } from '../../state/document.ts';
import { extentOf } from '../../state/dungeon/framing.ts';
import { usePreview } from '../../state/generate/preview.ts';
import { FittedCanvas, stroke, traceRing, type Surface } from '../art/index.ts';
import { drawMap, drawMarkers } from '../dungeon/canvas/draw-map.ts';
import { RoomPictures } from '../dungeon/canvas/room-pictures.ts';
import { sceneOf } from '../dungeon/canvas/scene.ts';
import { drawTags } from '../dungeon/canvas/tags.ts';
import './preview.css';

/** Outlines and tags what differs. Where all is new, or most rooms move, there is nothing to pick out. */
function drawChanges(surface: Surface, dungeon: Dungeon, changes: Changes): void {
  const { palette } = surface;
  const { length } = dungeon.rooms;
  if (changes.added.length === length) return;
  const groups = [
    {
      text: 'Removed',
      fill: palette.danger,
      rooms: changes.moved.length > 0 ? [] : changes.removed,
    },
    {
      text: 'Moved',
      fill: palette.textMuted,
      rooms: 2 * changes.moved.length > length ? [] : changes.moved,
    },
    { text: 'Changed', fill: palette.accent, rooms: changes.altered },
    { text: 'New', fill: palette.accent, rooms: changes.added },
  ];
  for (const { fill, rooms } of groups)
    stroke(surface, { colour: fill, pixels: 2 }, () => {
      for (const { x, y, width, height } of rooms.map(boundsOf))
        surface.context.rect(x, y, width, height);
    });
  stroke(surface, { colour: palette.accent, pixels: 2.5 }, () => {
    for (const course of coursesOf(dungeon))
      if (changes.moved.length === 0 && changes.newLinks.includes(course.link))
        traceRing(surface, middleOf(course), 2);
  });
  drawTags(surface, () =>
    groups.flatMap(({ text, fill, rooms }) =>
      rooms.map(({ x, y, rows }) => ({ text, fill, at: { x, y: y + rows.length } })),
    ),
  );
}

function drawWhole(surface: Surface, dungeon: Dungeon, changes: Changes): void {
  const scene = sceneOf(quickChecks(dungeon));
  drawMap(surface, scene, extentOf(dungeon), new RoomPictures());
  drawMarkers(surface, scene, extentOf(dungeon));
  drawChanges(surface, dungeon, changes);
}

/** Lies over the dungeon canvas while a suggestion is pointed at, and so leaves the camera alone. */
export function DungeonPreview() {
  const { dungeon, isFinished } = usePreview();
  if (!dungeon) return null;
  const changes = changesBetween(currentDungeon(), dungeon);
  const locks = dungeon.links.filter(isLockedLink).length;
  return (
    <div className="dungeon-preview" aria-busy={!isFinished}>
      {/* Fitted as by the camera, so that nothing moves when it is applied. */}
      <FittedCanvas
        content={extentOf(dungeon)}
        margin={FIT_MARGIN}
        zoomFor={(fit) => Math.min(LARGEST_DUNGEON_FIT, fit)}
        draw={(surface) => drawWhole(surface, dungeon, changes)}
      />
      <p className="canvas-card canvas-banner">
        Preview: {counted(dungeon.rooms.length, 'room')}
        {locks > 0 && `, ${counted(locks, 'locked door')}`}. {describeChanges(changes)}
        {!isFinished && ' Drawing the new rooms…'}
      </p>
    </div>
  );
}
