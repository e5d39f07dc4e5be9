import { useCallback } from 'react';
import type { Rows } from '../../model/grid.ts';
import type { Room } from '../../model/room.ts';
import { useDocument } from '../../state/document.ts';
import { useTools } from '../../state/tools/settings.ts';
import { drawRoom, markersOf, usePalette } from '../art/index.ts';
import { DrawnLayer, type Draw } from '../canvas/index.ts';
import { differences, drawDifferences, drawGrid, drawLocks, drawVoid } from './draw-marks.ts';

interface RoomLayerProps {
  readonly room: Room;
  readonly preview: Rows | null;
}

export function RoomLayer({ room, preview }: RoomLayerProps) {
  const palette = usePalette();
  const dungeon = useDocument((state) => state.dungeon);
  const showsGrid = useTools((settings) => settings.showsGrid);

  const draw = useCallback<Draw>(
    (context, zoom) => {
      const surface = { context, zoom, palette };
      const rows = preview ?? room.rows;
      drawVoid(surface, rows);
      drawRoom(context, rows, { palette, markers: markersOf(dungeon, room.id) });
      if (showsGrid) drawGrid(surface, rows);
      drawLocks(surface, room);
      if (preview) drawDifferences(surface, differences(room.rows, preview));
    },
    [palette, dungeon, room, preview, showsGrid],
  );
  return <DrawnLayer draw={draw} />;
}
