import { clamp } from '../../../model/numbers.ts';
import type { RoomAnalyser } from '../analyser.ts';
import type { Board } from '../bits/board.ts';
import { NO_EDGE } from '../patterns/graph.ts';
import { RouteCounter } from '../route-count.ts';
import type { Dimension, Measure } from './dimension.ts';

/** EDD's stand-in for routes: the openings of the first door's pattern that lead on to each other door. */
export function entrancePathCounter(room: RoomAnalyser): () => number {
  const part = room.board.newList();
  const stack = room.board.newList();
  return () => {
    const { nodes, nodeCount, entryCount, firstHalf, nextHalf, leadsTo } = room.graph();
    const entrance = nodes[0]!;
    for (let i = 0; i < nodeCount; i++) part[nodes[i]!] = 0;
    let paths = 1;
    for (let entry = 1; entry < entryCount; entry++) {
      part[(stack[0] = nodes[entry]!)] = entry;
      for (let height = 1; height > 0;) {
        for (let half = firstHalf[stack[--height]!]!; half !== NO_EDGE; half = nextHalf[half]!) {
          const next = leadsTo[half]!;
          if (next === entrance) paths++;
          else if (part[next] !== entry) part[(stack[height++] = next)] = entry;
        }
      }
    }
    return paths;
  };
}

/** Routes beyond the first that a room of this size can hold with ease. */
const steps = ({ width, height, area }: Board): number =>
  clamp(
    Math.floor(((width - 1) * (height - 1)) / 8),
    1,
    Math.max(4, Math.round(0.42 * Math.sqrt(area))),
  );

const gauge: Measure = (room) => {
  const routes = new RouteCounter(room);
  const most = steps(room.board);
  return () => 1 - (routes.count() - 1) / most;
};

export const linearity: Dimension = {
  label: 'Linearity',
  technicalName: 'linearity',
  description: 'How few separate routes lead from door to door.',
  ends: ['Many routes', 'One route'],
  steps,
  readsWallsAlone: true,
  gauge,
  measures: {
    reference: (room) => {
      const countPaths = entrancePathCounter(room);
      return () =>
        1 - Math.min(1, countPaths() / (room.graph().nodeCount + 4 * room.board.doors.length));
    },
    designer: (room, target) => {
      const measure = gauge(room, target);
      return () => Math.max(0, measure());
    },
  },
};
