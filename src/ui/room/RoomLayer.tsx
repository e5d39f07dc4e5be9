import { useMemo, useState } from 'react';
import { findRoom } from '../../model/dungeon.ts';
import { useAnalysed } from '../../state/analysed.ts';
import { useDocument } from '../../state/document.ts';
import { useChecksOf } from '../../state/dungeon/checks.ts';
import { useTools } from '../../state/tools/settings.ts';
import { usePalette } from '../art/index.ts';
import { DrawnLayer } from '../canvas/index.ts';
import { roomPainter, type Scene } from './room-drawing.ts';

export function RoomLayer({ room, preview }: Pick<Scene, 'room' | 'preview'>) {
  const [painter] = useState(roomPainter);
  const palette = usePalette();
  const dungeon = useDocument((state) => state.dungeon);
  const analysed = useAnalysed((state) => state.dungeon);
  const checks = useChecksOf(analysed);
  const switches = useTools();
  const draw = useMemo(
    // Konva's tree renders by itself, so it can hear that an undo took the room before it is unmounted.
    () =>
      findRoom(analysed, room.id) &&
      painter({ dungeon, room, analysed, checks, preview, palette, switches }),
    [painter, dungeon, room, analysed, checks, preview, palette, switches],
  );
  return draw && <DrawnLayer draw={draw} />;
}
