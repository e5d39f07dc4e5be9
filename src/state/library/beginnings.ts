import ossuary from '../../../examples/ossuary.dungeon.json?raw';
import { parseDungeon } from '../../formats/native/parse.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { buildRows } from '../../model/grid.ts';
import { FLOOR } from '../../model/tiles.ts';

export const readExample = (file: string): Dungeon => parseDungeon(JSON.parse(file), 'Example');

/** The first visit opens this, inside its first room. */
export const FIRST_EXAMPLE = readExample(ossuary);

export function blankDungeon(name: string): Dungeon {
  const rows = buildRows({ width: 13, height: 7 }, () => FLOOR);
  const room = { id: 'r1', name: 'Room 1', x: 0, y: 0, rows };
  return { name, start: null, exit: null, rooms: [room], links: [], keys: [] };
}
