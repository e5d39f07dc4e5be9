import grotto from '../../../examples/grotto.dungeon.json?raw';
import keep from '../../../examples/keep.dungeon.json?raw';
import ossuary from '../../../examples/ossuary.dungeon.json?raw';
import { fromFileData } from '../../formats/native/read.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { buildRows } from '../../model/grid.ts';
import { FLOOR } from '../../model/tiles.ts';

interface Example {
  readonly dungeon: Dungeon;
  readonly summary: string;
}

const example = (file: string, summary: string): Example => ({
  dungeon: fromFileData(JSON.parse(file), 'Example'),
  summary,
});

/** The first visit opens the first of these, inside its first room. */
export const EXAMPLES = [
  example(ossuary, 'A crypt of two loops and two keys'),
  example(grotto, 'Winding caves of irregular shape'),
  example(keep, 'A fortress of three keys'),
] as const;

export function blankDungeon(name: string): Dungeon {
  const rows = buildRows({ width: 13, height: 7 }, () => FLOOR);
  const room = { id: 'r1', name: 'Room 1', x: 0, y: 0, rows };
  return { name, start: null, exit: null, rooms: [room], links: [], keys: [] };
}
