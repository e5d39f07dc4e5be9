import { Board } from '../../analysis/room/bits/board.ts';
import { DIMENSIONS, type DimensionId } from '../../analysis/room/dimensions/index.ts';
import { equalBins, type Axis, type Cell } from '../../evolve/axes.ts';
import type { Rows } from '../../model/grid.ts';
import { remembered } from '../../model/remembered.ts';
import { applySuggestion, previewSuggestion, roomSession } from '../../state/suggestions/room.ts';
import { currentRoom } from '../../state/view.ts';
import type { Presenter } from './presenter.ts';
import { thumbnailFor } from './suggestion-thumbnail.tsx';

const boardOf = remembered((rows: Rows) => new Board(rows));

/** A count that takes few values cannot reach every one of many bins. */
function whyEmpty(axes: readonly Axis[], cell: Cell): string | null {
  const room = currentRoom();
  if (!room || roomSession.useState.getState().profile !== 'designer') return null;
  for (const [index, { dimension, bins }] of axes.entries()) {
    const { label, steps } = DIMENSIONS[dimension as DimensionId];
    const last = steps?.(boardOf(room.rows)) ?? Infinity;
    if (last >= bins) continue;
    const reachable = Array.from({ length: last + 1 }, (_, step) => equalBins(step / last, bins));
    if (!reachable.includes(cell[index]!))
      return `${label} has only ${last + 1} levels at this size`;
  }
  return null;
}

export const roomPresenter: Presenter<Rows> = {
  noun: 'room',
  dimensions: DIMENSIONS,
  Thumbnail: thumbnailFor(roomSession),
  preview: previewSuggestion,
  apply: applySuggestion,
  whyEmpty,
};
