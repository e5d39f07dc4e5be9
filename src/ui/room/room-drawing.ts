import type { Checks } from '../../analysis/dungeon/quick-checks.ts';
import { doorBeyond } from '../../model/doors.ts';
import { findRoom, type Dungeon } from '../../model/dungeon.ts';
import { differences, sizeOf, type Point, type Rect, type Rows } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { facingOf } from '../../model/link-course.ts';
import { enclose, grown, tileRect } from '../../model/rects.ts';
import type { Room } from '../../model/room.ts';
import { findingsOf, reportOf } from '../../state/room-findings.ts';
import type { Switches } from '../../state/tools/settings.ts';
import { drawingCode, drawRoom, markersOf, ownArtOf, type Palette } from '../art/index.ts';
import { RetainedPicture, type Draw } from '../canvas/index.ts';
import * as marks from './draw-marks.ts';

const patternCode = drawingCode(() => import('./draw-patterns.ts'));

/** A tile can turn the door beside it, whose doorway lies one further. */
const REACH = 2;

export interface Scene {
  readonly dungeon: Dungeon;
  readonly room: Room;
  /** The document that the analysis is of. It may lag behind a stroke. */
  readonly analysed: Dungeon;
  readonly checks: Checks;
  readonly preview: Rows | null;
  readonly palette: Palette;
  readonly switches: Switches;
}

function drawingOf({ dungeon, room, analysed, checks, preview, palette, switches }: Scene): Draw {
  const rows = preview ?? room.rows;
  const analysedRoom = findRoom(analysed, room.id) ?? room;
  const report = reportOf(analysedRoom.rows, preview);
  const findings = findingsOf(analysedRoom, checks);
  const changed = preview ? differences(room.rows, preview) : [];
  const patterns =
    switches.showsSpatial || switches.showsMeso || switches.showsGraph ? patternCode() : undefined;
  const kit = kitOf(dungeon);
  const markers = markersOf(dungeon, room.id);

  function facing(tile: Point) {
    const door = { ...tile, room: room.id };
    const beyond = doorBeyond(dungeon, door);
    return beyond && facingOf(dungeon, door, beyond);
  }

  return (context, zoom) => {
    const surface = { context, zoom, palette };
    function onFloor() {
      if (switches.showsGrid) marks.drawGrid(surface, rows);
      if (switches.showsSpatial) patterns?.drawSpatialAreas(surface, report);
      if (switches.showsMeso) patterns?.drawMesoAreas(surface, report);
      if (findings.isCutOff) marks.drawCutOff(surface, rows, kit);
      marks.drawUnreachable(surface, (preview ? report : findings).unreachable);
    }
    marks.drawVoid(surface, rows);
    drawRoom(context, rows, {
      palette,
      kit,
      markers,
      facing,
      onFloor,
      place: { dungeon, room },
      ground: room.ground,
      things: preview ? [] : room.things,
    });
    marks.drawLocks(surface, room);
    marks.drawDifferences(surface, changed);
    if (switches.showsGraph) patterns?.drawPatternGraph(surface, report);
    if (switches.showsSpatial) patterns?.drawSpatialBadges(surface, report);
    if (switches.showsMeso) patterns?.drawMesoBadges(surface, report);
  };
}

/** The areas that a stroke changed between two frames; null if more than tiles and locks changed. */
function changedAreas(old: Scene, scene: Scene): Rect[] | null {
  const isStroke =
    (['checks', 'preview', 'palette', 'switches'] as const).every(
      (key) => old[key] === scene[key],
    ) &&
    (['start', 'exit', 'keys', 'links', 'kinds', 'art'] as const).every(
      (key) => old.dungeon[key] === scene.dungeon[key],
    ) &&
    old.room.things === scene.room.things &&
    old.room.ground === scene.room.ground &&
    old.room.origin === scene.room.origin &&
    old.room.id === scene.room.id;
  if (!isStroke || !old.room.locked !== !scene.room.locked) return null;
  const tiles = [
    ...differences(old.room.rows, scene.room.rows),
    ...differences(old.room.locked ?? [], scene.room.locked ?? []),
  ];
  const reach = ownArtOf(scene.dungeon, scene.palette)?.reachIn(scene.dungeon) ?? 0;
  // One area for each quarter of the room keeps mirrored strokes apart.
  const { width, height } = sizeOf(scene.room.rows);
  const quarterOf = ({ x, y }: Point) => (x < width / 2 ? 0 : 1) + (y < height / 2 ? 0 : 2);
  return [0, 1, 2, 3]
    .flatMap(
      (quarter) => enclose(tiles.filter((at) => quarterOf(at) === quarter).map(tileRect)) ?? [],
    )
    .map((area) => grown(area, REACH + reach));
}

/** Turns scenes into drawings that repaint only what changed since the last one drawn. */
export function roomPainter(): (scene: Scene) => Draw {
  const picture = new RetainedPicture();
  let shown: Scene | undefined;
  return (scene) => {
    const draw = drawingOf(scene);
    return (context, zoom) => {
      const changed = shown ? changedAreas(shown, scene) : null;
      picture.draw(context, changed, (target) => draw(target, zoom));
      shown = scene;
    };
  };
}
