import type { Dungeon } from '../../model/dungeon.ts';
import type { Point } from '../../model/grid.ts';
import type { Room } from '../../model/room.ts';

/** Where a gesture begins, and the document as it then was. */
export interface Press {
  readonly dungeon: Dungeon;
  readonly room: Room;
  readonly tile: Point;
  /** With Shift, the end of the last stroke, which a freehand stroke carries on from. */
  readonly joinsTo: Point | undefined;
  /** The right button: the tool takes away what it would add. */
  readonly isInverse: boolean;
}

/** A tool in use, from the press to the release. It shows its effect as it goes. */
export interface Gesture {
  /** The tiles passed since the last call. The first call has the tile that was pressed. */
  readonly drag: (trail: readonly Point[]) => void;
  readonly finish: () => void;
  readonly cancel: () => void;
}

export type Tool = (press: Press) => Gesture;
