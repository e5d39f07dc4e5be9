import { contains, sizeOf, tileAt, type Point } from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { paint, takesInk, type Ink } from '../../model/paint.ts';
import type { Redrawn } from '../../model/redraw.ts';
import { isLocked } from '../../model/room.ts';
import {
  areaOf,
  floodFrom,
  lineBetween,
  plusAround,
  regionBetween,
  rimOf,
  tilesIn,
  withReflections,
} from '../../model/shapes.ts';
import { DOOR, FLOOR } from '../../model/tiles.ts';
import { cancelGesture, finishGesture, updateGesture } from '../document.ts';
import { notify } from '../notices.ts';
import { explain, explainLosses } from './explain.ts';
import type { Gesture, Press, Tool } from './gesture.ts';
import { chooseTile, useTools, type ToolSettings } from './settings.ts';

const ERASING: Ink = { tile: FLOOR, isLocked: false };

/** All the tiles that a gesture covers, given the tiles that it has newly passed. */
type Shape = (trail: readonly Point[]) => readonly Point[];

/** The tiles under the brush. A door is always one tile. */
export function brushAt(point: Point, { wideBrush, tool, tile }: ToolSettings): Point[] {
  const isDoor = tile === DOOR && tool !== 'eraser' && tool !== 'lock';
  return wideBrush && !isDoor ? plusAround(point) : [point];
}

function inkOf({ isInverse }: Press): Ink {
  const { tile, paintsLocked } = useTools.getState();
  return isInverse ? ERASING : { tile, isLocked: paintsLocked };
}

function labelOf(ink: Ink, kit: Kit): string {
  if (ink === ERASING) return 'Erase';
  if (ink.tile) return `Paint ${kit.kindOf(ink.tile).name.toLowerCase()}`;
  return ink.isLocked ? 'Lock tiles' : 'Unlock tiles';
}

function painting({ dungeon, room }: Press, shape: Shape, ink: Ink): Gesture {
  let points: readonly Point[] = [];
  let result: Redrawn | undefined;
  return {
    drag(trail) {
      points = withReflections(shape(trail), sizeOf(room.rows), useTools.getState());
      const painted = (result = paint(dungeon, room, points, ink));
      updateGesture(() => painted.dungeon);
    },
    finish() {
      finishGesture(labelOf(ink, kitOf(dungeon)));
      explainLosses(dungeon);
      if (result) explain(result, room.id);
      const inside = points.filter((point) => contains(areaOf(room.rows), point));
      if (inside.length > 0 && !inside.some((point) => takesInk(room.rows, point, ink))) {
        notify('A door stands on the outline: at the edge of the room, or beside void.');
      }
    },
    cancel: cancelGesture,
  };
}

function freehand({ room, tile, joinsTo }: Press): Shape {
  const area = areaOf(room.rows);
  const covered = new Map<number, Point>();
  let last = joinsTo ?? tile;
  return (trail) => {
    for (const next of trail) {
      const points = lineBetween(last, next).flatMap((at) => brushAt(at, useTools.getState()));
      for (const point of points)
        if (contains(area, point)) covered.set(point.y * area.width + point.x, point);
      last = next;
    }
    return [...covered.values()];
  };
}

export const brush: Tool = (press) => painting(press, freehand(press), inkOf(press));

export const eraser: Tool = (press) => painting(press, freehand(press), ERASING);

/** A stroke that starts on a locked tile unlocks. */
export const lock: Tool = (press) =>
  painting(press, freehand(press), {
    isLocked: !press.isInverse && !isLocked(press.room, press.tile),
  });

export const fill: Tool = (press) => {
  const region = floodFrom(press.room.rows, press.tile);
  return painting(press, () => region, inkOf(press));
};

export const line: Tool = (press) => {
  const shape: Shape = (trail) =>
    lineBetween(press.tile, trail.at(-1) ?? press.tile).flatMap((point) =>
      brushAt(point, useTools.getState()),
    );
  return painting(press, shape, inkOf(press));
};

export const rectangle: Tool = (press) => {
  const shape: Shape = (trail) => {
    const rect = regionBetween(press.room.rows, press.tile, trail.at(-1) ?? press.tile);
    return rect ? (useTools.getState().hollow ? rimOf : tilesIn)(rect) : [];
  };
  return painting(press, shape, inkOf(press));
};

export const picker: Tool = ({ room, tile }) => {
  let picked = tile;
  return {
    drag: (trail) => (picked = trail.at(-1) ?? picked),
    finish: () => contains(areaOf(room.rows), picked) && chooseTile(tileAt(room.rows, picked)),
    cancel: () => {},
  };
};
