import { useMemo } from 'react';
import type { Checks } from '../../analysis/dungeon/check.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import type { Point, Rows } from '../../model/grid.ts';
import { facingOf } from '../../model/link-course.ts';
import type { Room } from '../../model/room.ts';
import { useDocument } from '../../state/document.ts';
import { useChecks } from '../../state/dungeon/checks.ts';
import { findingsOf, reportOf } from '../../state/room-findings.ts';
import { doorBeyond } from '../../state/tools/explain.ts';
import { useTools, type Switches } from '../../state/tools/settings.ts';
import { drawRoom, markersOf, usePalette, type Palette } from '../art/index.ts';
import { DrawnLayer, type Draw } from '../canvas/index.ts';
import * as marks from './draw-marks.ts';
import * as patterns from './draw-patterns.ts';

interface RoomLayerProps {
  readonly room: Room;
  readonly preview: Rows | null;
}

interface Scene extends RoomLayerProps {
  readonly dungeon: Dungeon;
  readonly checks: Checks;
  readonly palette: Palette;
  readonly switches: Switches;
}

/** Works out once what there is to draw, since panning draws it many times. */
function drawingOf({ room, preview, dungeon, checks, palette, switches }: Scene): Draw {
  const rows = preview ?? room.rows;
  const report = reportOf(room.rows, preview);
  const findings = findingsOf(room, checks);
  const changed = preview ? marks.differences(room.rows, preview) : [];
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
      if (switches.showsSpatial) patterns.drawSpatialAreas(surface, report);
      if (switches.showsMeso) patterns.drawMesoAreas(surface, report);
      if (findings.isCutOff) marks.drawCutOff(surface, rows);
      marks.drawUnreachable(surface, (preview ? report : findings).unreachable);
      marks.drawDifferences(surface, changed);
    }
    marks.drawVoid(surface, rows);
    drawRoom(context, rows, { palette, markers, facing, onFloor });
    marks.drawLocks(surface, room);
    if (switches.showsGraph) patterns.drawPatternGraph(surface, report);
    if (switches.showsSpatial) patterns.drawSpatialBadges(surface, report);
    if (switches.showsMeso) patterns.drawMesoBadges(surface, report);
  };
}

export function RoomLayer({ room, preview }: RoomLayerProps) {
  const palette = usePalette();
  const dungeon = useDocument((state) => state.dungeon);
  const checks = useChecks();
  const switches = useTools();
  const draw = useMemo(
    () => drawingOf({ room, preview, dungeon, checks, palette, switches }),
    [room, preview, dungeon, checks, palette, switches],
  );
  return <DrawnLayer draw={draw} />;
}
