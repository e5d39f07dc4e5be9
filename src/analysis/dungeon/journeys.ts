import { roomsById, type Dungeon, type Spot } from '../../model/dungeon.ts';
import { sameRows } from '../../model/grid.ts';
import { sameData } from '../../model/same-data.ts';
import { checkPastExit, type CheckOptions } from './check.ts';
import { type Checks } from './quick-checks.ts';
import { pacingAlong, type Beat } from './pacing.ts';
import {
  findPath,
  PATH_MODES,
  TOO_MANY_ORDERS,
  whyNoPath,
  type Path,
  type PathMode,
} from './paths/path.ts';
import { mendsFor, type Mend } from './progress/mends.ts';

type PathFigures = Omit<Path, 'tiles'>;

interface PathsQuestion {
  readonly from: Spot;
  readonly to: Spot;
  readonly sideTrips: boolean;
  /** The path whose tiles are wanted. */
  readonly shown: PathMode;
}

export interface Obstacle {
  readonly obstacle: string;
}

export interface PathsAnswer {
  readonly figures: readonly (PathFigures & { readonly mode: PathMode })[];
  readonly tiles: readonly Spot[];
}

export interface ChecksAnswer extends Pick<
  Checks,
  'problems' | 'warnings' | 'softLock' | 'pastExit'
> {
  readonly reached: Uint8Array;
}

export interface PacingAnswer extends PathFigures {
  readonly beats: readonly Beat[];
}

/** Answers questions about a dungeon that arrives as a fresh copy each time, as in a worker. */
export function createJourneys() {
  let last: Dungeon | undefined;

  /** What is cached about a room hangs on its `rows`, so unchanged rooms get their old ones back. */
  function recognise(copy: Dungeon): Dungeon {
    const known = last && roomsById(last);
    const rooms = copy.rooms.map((room) => {
      const rows = known?.get(room.id)?.rows;
      return rows && sameRows(rows, room.rows) ? { ...room, rows } : room;
    });
    const kinds = sameData(copy.kinds, last?.kinds) ? last?.kinds : copy.kinds;
    return (last = { ...copy, kinds, rooms });
  }

  return {
    checks(copy: Dungeon, options?: CheckOptions): ChecksAnswer {
      const { problems, warnings, softLock, pastExit, reach } = checkPastExit(
        recognise(copy),
        options,
      );
      return { problems, warnings, softLock, pastExit, reached: reach.reached };
    },

    mends: (copy: Dungeon): Mend[] => mendsFor(recognise(copy)),

    /** All four paths between two tiles. */
    paths(copy: Dungeon, { from, to, sideTrips, shown }: PathsQuestion): PathsAnswer | Obstacle {
      const dungeon = recognise(copy);
      const obstacle = whyNoPath(dungeon, from, to);
      if (obstacle) return { obstacle };
      const paths = PATH_MODES.flatMap((mode) => {
        const path = findPath(dungeon, from, to, mode, { sideTrips });
        return path ? { mode, ...path } : [];
      });
      if (paths.length === 0) return { obstacle: TOO_MANY_ORDERS };
      return {
        figures: paths.map(({ tiles: _tiles, ...figures }) => figures),
        tiles: paths.find(({ mode }) => mode === shown)?.tiles ?? [],
      };
    },

    /** The rooms along the fastest path from the start to the exit. */
    pacing(copy: Dungeon): PacingAnswer | Obstacle {
      const dungeon = recognise(copy);
      const { start, exit } = dungeon;
      if (!start || !exit)
        return { obstacle: 'Set a start and an exit to see the pacing between them.' };
      const path = findPath(dungeon, start, exit, 'fastest');
      if (!path) return { obstacle: 'There is no pacing to show until the exit can be reached.' };
      const { tiles: _tiles, ...figures } = path;
      return { ...figures, beats: pacingAlong(dungeon, path) };
    },
  };
}

export type Journeys = ReturnType<typeof createJourneys>;
