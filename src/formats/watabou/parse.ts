import { MAX_ROOMS } from '../../model/dungeon.ts';
import type { Point, Rect } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { sumBy } from '../../model/numbers.ts';
import { MAX_ROOM_SIDE } from '../../model/room.ts';
import { Fields } from '../fields.ts';

/** The generator's largest dungeons have a few thousand. */
const MAX_FLOOR = 200_000;
const MAX_ENTRIES = 10 * MAX_ROOMS;

/** By their number in the file. */
const DOOR_TYPES = [
  'open doorway',
  'door',
  'narrow opening',
  'way outside',
  'portcullis',
  'double door',
  'secret door',
  'steel door',
  'stairs down',
  'steps',
] as const;

export type DoorType = (typeof DOOR_TYPES)[number] | 'door of an unknown type';

/** A cell of its own, between the rooms that it joins. */
export interface Doorway extends Point {
  readonly type: DoorType;
  /** A step through it. */
  readonly way: Point;
}

export interface FloorRect extends Rect {
  readonly isRound: boolean;
  readonly isEnding: boolean;
}

export interface Note extends Point {
  /** The number printed on the map. */
  readonly ref: string;
  readonly text: string;
}

export interface OnePageDungeon {
  readonly title: string;
  readonly story: string;
  readonly rects: readonly FloorRect[];
  readonly doors: readonly Doorway[];
  readonly notes: readonly Note[];
  /** Points, mostly at the corners of cells. */
  readonly columns: readonly Point[];
  readonly water: readonly Point[];
}

const pointOf = (fields: Fields): Point => ({ x: fields.number('x'), y: fields.number('y') });
const cellOf = (fields: Fields): Point => ({ x: fields.whole('x'), y: fields.whole('y') });

function rectOf(rect: Fields): FloorRect {
  const [width, height] = [rect.positive('w'), rect.positive('h')];
  if (Math.max(width, height) > MAX_ROOM_SIDE)
    rect.refuse(`${width}x${height} cells, but the limit is ${MAX_ROOM_SIDE} a side`);
  const [isRound, isEnding] = [rect.flag('rotunda'), rect.flag('ending')];
  return { ...cellOf(rect), width, height, isRound, isEnding };
}

function doorOf(door: Fields): Doorway {
  const way = door.object('dir').number('x') === 0 ? { x: 0, y: 1 } : { x: 1, y: 0 };
  const type = DOOR_TYPES[door.whole('type')] ?? 'door of an unknown type';
  return { ...cellOf(door), way, type };
}

function noteOf(note: Fields): Note {
  const ref = typeof note.raw('ref') === 'number' ? `${note.number('ref')}` : note.text('ref', '');
  return { ...pointOf(note.object('pos')), ref, text: note.text('text') };
}

export function parseOnePage(json: unknown): OnePageDungeon {
  const file = new Fields(json);
  const listOf = (name: string, most = MAX_ENTRIES): Fields[] =>
    file.items(name).length > most
      ? file.refuse(`"${name}" has more than the limit of ${most} entries`)
      : file.list(name);
  const rects = listOf('rects').map(rectOf);
  if (sumBy(rects, ({ width, height }) => width * height) > MAX_FLOOR)
    throw new InputError(`its floor is over the limit of ${MAX_FLOOR} cells`);
  return {
    title: file.text('title', ''),
    story: file.text('story', ''),
    rects,
    doors: listOf('doors').map(doorOf),
    notes: listOf('notes').map(noteOf),
    columns: listOf('columns').map(pointOf),
    water: listOf('water', MAX_FLOOR).map(cellOf),
  };
}
