import { useMemo } from 'react';
import { findRoom } from '../../../model/dungeon.ts';
import { counted } from '../../../model/wording.ts';
import { useAnalysed } from '../../../state/analysed.ts';
import { undrawnCells } from '../../../tiling/paint.ts';
import './undrawn.css';

/** Explains the marks on the cells of a room that the art cannot draw. */
export function UndrawnNote({ roomId }: { readonly roomId: string }) {
  const dungeon = useAnalysed((state) => state.dungeon);
  const count = useMemo(() => {
    const [{ art }, room] = [dungeon, findRoom(dungeon, roomId)];
    return art && room ? undrawnCells({ ...dungeon, art }, room).length : 0;
  }, [dungeon, roomId]);
  return (
    count > 0 && (
      <span
        className="undrawn-note muted"
        title="Your art has no tile for these shapes or kinds, so the nearest one is shown. A thicker wall often helps."
      >
        Your art cannot draw {counted(count, 'tile')}
      </span>
    )
  );
}
