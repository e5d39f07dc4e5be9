import { endsOf, type Dungeon, type Link, type Spot } from '../../model/dungeon.ts';
import { ATTRIBUTES } from '../../model/enemies.ts';
import { sizeOf } from '../../model/grid.ts';
import { keyName } from '../../model/keys.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { roomLabel } from '../../model/labels.ts';
import { facingOf } from '../../model/link-course.ts';
import { append, groupBy } from '../../model/lists.ts';
import { NODE_KINDS } from '../../model/mission.ts';
import type { Room } from '../../model/room.ts';
import { isBuiltIn, type Kind } from '../../model/tiles.ts';
import { counted } from '../../model/wording.ts';
import { roomsByNumber } from '../picture/room-numbers.ts';
import { ourField, thingsOn, type Thing } from '../tile-map/things.ts';
import type { Passage, TileMap } from '../tile-map/tile-map.ts';

/** What a game master reads up when the party enters a room. */
export interface KeyEntry {
  readonly title: string;
  /** Its purpose and size. */
  readonly subtitle: string;
  readonly notes: string | undefined;
  readonly terrain: readonly string[];
  readonly contents: readonly string[];
  readonly ways: readonly string[];
}

type Ends = readonly [from: Spot, to: Spot];
type NumberOf = (spot: Spot) => number;

/** The designer's names stand as they were written, since their plurals are not known. */
function countOf({ char, name, builtIn }: Kind, count: number): string {
  if (!isBuiltIn(char) || builtIn) return count === 1 ? name : `${count} × ${name}`;
  const word = name.toLowerCase();
  return counted(count, word, `${word.replace(/y$/, 'ie')}s`);
}

function furnishingsInWords(things: readonly Thing[]): string[] {
  const alike = groupBy(things, ({ kind, properties }) => JSON.stringify([kind!.char, properties]));
  return [...alike.values()].map((group) => {
    const { kind, properties } = group[0] as Required<Thing>;
    const fields = [
      ...ATTRIBUTES.map((name) => [name, properties[ourField(kind, name)]] as const),
      ...(kind.properties ?? []).map(({ name }) => [name, properties[name]] as const),
    ];
    const values = fields
      .filter(([, value]) => value !== undefined && value !== '' && value !== false)
      .map(([name, value]) => (value === true ? name : `${name} ${value}`));
    const notes = properties[ourField(kind, 'notes')];
    return [
      countOf(kind, group.length),
      values.length > 0 && `(${values.join(', ')})`,
      notes && `“${notes}”`,
    ]
      .filter(Boolean)
      .join(' ');
  });
}

function terrainInWords(room: Room, kit: Kit): string[] {
  const tiles = new Set([...room.rows, ...(room.ground ?? [])].join(''));
  return [...tiles]
    .filter((tile) => !isBuiltIn(tile) && !kit.isThing(tile))
    .map((tile) => kit.kindOf(tile).name);
}

function markerInWords({ type, name, properties }: Thing, { links }: Dungeon, numberOf: NumberOf) {
  if (type !== 'key') return `the ${type}`;
  if (properties['small']) return 'a small key';
  const opened = links
    .filter(({ key }) => key === properties['key'])
    .map((link) => endsOf(link).map(numberOf).join('–'));
  return `the ${name} (opens ${opened.join(', ') || 'nothing'})`;
}

function doorInWords(dungeon: Dungeon, link: Link, isForward: boolean): string[] {
  return [
    link.secret && 'secret',
    link.key !== undefined && `locked: ${keyName(dungeon, link.key)}`,
    link.smallKey && 'locked: a small key',
    link.oneWay && (isForward ? 'one-way' : 'opens only from there'),
    link.shutter && isForward && 'shut until the enemies here are dead',
    link.width && `${link.width} squares wide`,
  ].filter((words) => typeof words === 'string');
}

function wayInWords(dungeon: Dungeon, { link, cells }: Passage, ends: Ends, numberOf: NumberOf) {
  const { x, y } = facingOf(dungeon, ...ends);
  const side = x === 0 ? (y < 0 ? 'north' : 'south') : x < 0 ? 'west' : 'east';
  const door = doorInWords(dungeon, link, ends[0] === link.from).join(', ');
  return `${cells.length === 0 ? 'stairs' : side} to ${numberOf(ends[1])}${door && ` (${door})`}`;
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
  for (const [passage] of groupBy(map.passages, ({ link }) => link).values() as Iterable<
    [Passage]
  >) {
    const { from, to } = passage.link;
    append(ways, from.room, wayInWords(map.dungeon, passage, [from, to], numberOf));
    append(ways, to.room, wayInWords(map.dungeon, passage, [to, from], numberOf));
  }
  return rooms.map((room, index) => {
    const here = things.get(room.id) ?? [];
    const markers = here.filter(({ type, kind }) => !kind && MARKERS.includes(type));
    const { width, height } = sizeOf(room.rows);
    return {
      title: `${index + 1}. ${roomLabel(room)}`,
      subtitle: `${room.purpose ? `${NODE_KINDS[room.purpose].name} · ` : ''}${width} × ${height}`,
      notes: room.notes,
      terrain: terrainInWords(room, kitOf(map.dungeon)),
      contents: [
        ...furnishingsInWords(here.filter(({ kind }) => kind)),
        ...markers.map((marker) => markerInWords(marker, map.dungeon, numberOf)),
      ],
      ways: ways.get(room.id) ?? [],
    };
  });
}
