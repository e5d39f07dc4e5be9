import type { Cell } from '../evolve/axes.ts';
import type { Elite } from '../evolve/search.ts';
import type { Rect, Rows } from '../model/grid.ts';

/** As in `--cell`, and in the names of files. */
export const cellName = (cell: Cell): string => cell.join('-');

const LABEL_WIDTH = 9;

/** An area of each room, set out as in the editor: the high end of the second axis is on top. */
export function drawGrid(elites: readonly Elite<Rows>[], bins: number, area: Rect): string[] {
  const lines: string[] = [];
  for (let y = bins - 1; y >= 0; y--) {
    const row = Array.from({ length: bins }, (_, x) =>
      elites.find(({ cell }) => cell[0] === x && cell[1] === y),
    );
    const line = (text: (elite: Elite<Rows>) => string): string =>
      row
        .map((elite) => (elite ? text(elite) : '').padEnd(Math.max(LABEL_WIDTH, area.width)))
        .join('  ')
        .trimEnd();
    lines.push(line(({ cell, fitness }) => `${cellName(cell)} ${fitness.toFixed(3)}`));
    for (let tileRow = area.y; tileRow < area.y + area.height; tileRow++)
      lines.push(line(({ value }) => value[tileRow]!.slice(area.x, area.x + area.width)));
    lines.push('');
  }
  return lines;
}

/** A table, the best first. Under the rooms themselves, captions would make the grid too wide. */
export const listCaptions = (elites: readonly Elite<Rows>[]): string[] => [
  'Cell  Score',
  ...[...elites]
    .sort((a, b) => b.score - a.score)
    .map(({ cell, score, caption, note }) => {
      const points = `${Math.round(100 * score)}`.padStart(6);
      return `${cellName(cell).padEnd(5)}${points}  ${caption?.join(', ') || note}`;
    }),
];
