import { endsOf, type Dungeon, type Spot } from '../../model/dungeon.ts';
import { ATTRIBUTES } from '../../model/enemies.ts';
import { sizeOf } from '../../model/grid.ts';
import { keyName } from '../../model/keys.ts';
import { roomLabel } from '../../model/labels.ts';
import { facingOf } from '../../model/link-course.ts';
import { append } from '../../model/lists.ts';
import { counted } from '../../model/wording.ts';
import { roomsByNumber } from '../picture/room-numbers.ts';
import { thingsOn, type Thing } from '../tile-map/things.ts';
import type { Passage, TileMap } from '../tile-map/tile-map.ts';

/** What a game master reads up when the party enters a room. */
export interface KeyEntry {
  readonly title: string;
  readonly size: string;
  readonly contents: readonly string[];
  readonly ways: readonly string[];
}

type Ends = readonly [from: Spot, to: Spot];
type NumberOf = (spot: Spot) => number;

function furnishingsInWords(things: readonly Thing[]): string[] {
  const alike = new Map<string, Thing[]>();
  for (const thing of things) append(alike, JSON.stringify([thing.name, thing.properties]), thing);
  return [...alike.values()].map((group) => {
    const { name, properties } = group[0]!;
    const word = name.toLowerCase();
    const attributes = ATTRIBUTES.filter((each) => each in properties)
      .map((each) => `${each} ${properties[each]}`)
      .join(', ');
    const number = counted(group.length, word, `${word.replace(/y$/, 'ie')}s`);
    return attributes ? `${number} (${attributes})` : number;
  });
}

function markerInWords({ type, name, properties }: Thing, { links }: Dungeon, numberOf: NumberOf) {
  if (type !== 'key') return `the ${type}`;
  const opened = links
    .filter(({ key }) => key === properties['key'])
    .map((link) => endsOf(link).map(numberOf).join('–'));
  return `the ${name} (opens ${opened.join(', ') || 'nothing'})`;
}

function wayInWords(dungeon: Dungeon, { link, cells }: Passage, ends: Ends, numberOf: NumberOf) {
  const { x, y } = facingOf(dungeon, ...ends);
  const side = x === 0 ? (y < 0 ? 'north' : 'south') : x < 0 ? 'west' : 'east';
  const lock = link.key === undefined ? '' : ` (locked: ${keyName(dungeon, link.key)})`;
  return `${cells.length === 0 ? 'stairs' : side} to ${numberOf(ends[1])}${lock}`;
}

const MARKERS = ['start', 'exit', 'key'];

/** An entry for each room, in the order of their numbers on the map. */
export function roomKeyOf(map: TileMap): KeyEntry[] {
  const rooms = roomsByNumber(map.dungeon);
  const numbers = new Map(rooms.map(({ id }, index) => [id, index + 1]));
  const numberOf: NumberOf = ({ room }) => numbers.get(room)!;
  const things = new Map<string, Thing[]>();
  for (const thing of thingsOn(map)) append(things, thing.room, thing);
  const ways = new Map<string, string[]>();
  for (const passage of map.passages) {
    const { from, to } = passage.link;
    append(ways, from.room, wayInWords(map.dungeon, passage, [from, to], numberOf));
    append(ways, to.room, wayInWords(map.dungeon, passage, [to, from], numberOf));
  }
  return rooms.map((room, index) => {
    const here = things.get(room.id) ?? [];
    const markers = here.filter(({ type }) => MARKERS.includes(type));
    const { width, height } = sizeOf(room.rows);
    return {
      title: `${index + 1}. ${roomLabel(room)}`,
      size: `${width} × ${height}`,
      contents: [
        ...furnishingsInWords(here.filter(({ tile }) => tile)),
        ...markers.map((marker) => markerInWords(marker, map.dungeon, numberOf)),
      ],
      ways: ways.get(room.id) ?? [],
    };
  });
}
