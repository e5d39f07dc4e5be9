import { useMemo } from 'react';
import type { Rows } from '../../model/grid.ts';
import type { Room } from '../../model/room.ts';
import { useDocument } from '../../state/document.ts';
import { useChecks } from '../../state/dungeon/checks.ts';
import { findingsOf, reportOf } from '../../state/room-findings.ts';
import { useTools } from '../../state/tools/settings.ts';
import { drawRoom, markersOf, usePalette } from '../art/index.ts';
import { DrawnLayer, type Draw } from '../canvas/index.ts';
import { differences, drawCutOff, drawDifferences, drawGrid } from './draw-marks.ts';
import { drawLocks, drawUnreachable, drawVoid } from './draw-marks.ts';
import { drawMesoPatterns, drawPatternGraph, drawSpatialPatterns } from './draw-patterns.ts';

interface RoomLayerProps {
  readonly room: Room;
  readonly preview: Rows | null;
}

export function RoomLayer({ room, preview }: RoomLayerProps) {
  const palette = usePalette();
  const dungeon = useDocument((state) => state.dungeon);
  const checks = useChecks();
  const { showsGrid, showsSpatial, showsMeso, showsGraph } = useTools();

  const draw = useMemo((): Draw => {
    const rows = preview ?? room.rows;
    const report = reportOf(room.rows, preview);
    const findings = findingsOf(room, checks);
    const { isCutOff } = findings;
    const { unreachable } = preview ? report : findings;
    const changed = preview ? differences(room.rows, preview) : [];
    return (context, zoom) => {
      const surface = { context, zoom, palette };
      drawVoid(surface, rows);
      drawRoom(context, rows, { palette, markers: markersOf(dungeon, room.id) });
      if (showsGrid) drawGrid(surface, rows);
      if (isCutOff) drawCutOff(surface, rows);
      if (showsSpatial) drawSpatialPatterns(surface, report);
      if (showsMeso) drawMesoPatterns(surface, report);
      drawUnreachable(surface, unreachable);
      drawLocks(surface, room);
      if (showsGraph) drawPatternGraph(surface, report);
      drawDifferences(surface, changed);
    };
  }, [palette, dungeon, checks, room, preview, showsGrid, showsSpatial, showsMeso, showsGraph]);
  return <DrawnLayer draw={draw} />;
}
