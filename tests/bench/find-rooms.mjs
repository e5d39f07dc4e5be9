import { BUILT_IN_KIT } from '../../dist/node/model/kit.js';
import { findRooms } from '../../dist/node/model/partition/find-rooms.js';
import { cave, halls, maze } from '../support/maps.mjs';
import { cpuSecondsOf, figure, heading } from './report.mjs';

const LEVELS = {
  halls: (side) => halls(1, Math.floor(side / 16), 3),
  cave: (side) => cave(1, side, side),
  maze: (side) => maze(1, side / 2 - 1),
};

export function run() {
  heading('Finding the rooms of a level');
  for (const side of [200, 1000, 2000])
    for (const [name, make] of Object.entries(LEVELS)) {
      const level = { rows: make(side), kit: BUILT_IN_KIT };
      let count = 0;
      const seconds = cpuSecondsOf(() => (count = findRooms(level).rooms.length));
      figure(`${name}, ${side} a side`, `${seconds.toFixed(2)} s, ${count} rooms`);
    }
}
