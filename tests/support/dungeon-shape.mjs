import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { median } from './room-quality.mjs';

const TOOL = '../shared/tools/dungeon-shape.mjs';

/** The independent measure of a dungeon file's structure. Null where the shared material is absent. */
export const shapeOf = existsSync(TOOL) ? (await import(pathToFileURL(TOOL).href)).shapeOf : null;

/** The figures of a grid of dungeon files, as they are given for people's dungeons. */
export function gridFigures(files) {
  const shapes = files.map((file) => shapeOf(file));
  const middle = (name) => median(shapes.map((shape) => shape[name]));
  const total = (name) => shapes.reduce((sum, shape) => sum + Number(shape[name]), 0);
  return {
    cells: shapes.length,
    loopsPer10Rooms: middle('loopsPer10Rooms'),
    gatedShare: total('gatedLoops') / total('loops'),
    staysPerRoom: middle('staysPerRoom'),
    neededShare: middle('neededShare'),
    goalDistance: middle('goalDistanceOverRooms'),
    climaxShare: total('endsInClimax') / shapes.length,
    bareDeadEnds: total('bareDeadEnds'),
  };
}
