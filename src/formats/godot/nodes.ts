import type { Point, Rect, Size } from '../../model/grid.ts';
import { sizeOf } from '../../model/grid.ts';
import { roomLabel } from '../../model/labels.ts';
import { groupBy } from '../../model/lists.ts';
import type { Room } from '../../model/room.ts';
import { PORTAL } from '../../model/tiles.ts';
import { DETAILS, ourField, type Thing } from '../tile-map/things.ts';
import { literal, metadata, nodeNamer, section, text, vector, wholeVector } from './syntax.ts';
import type { Fields } from './syntax.ts';

/** The children of the root that are not layers. */
export const FIXED_NAMES = ['Rooms', 'Doors', 'Keys', 'Things', 'Start', 'Exit'];

/** The part of a texture that shows a thing. */
export interface Look {
  readonly texture: string;
  readonly region: Rect;
}

export const node = (name: string, type: string, parent: string, fields?: Fields, group?: string) =>
  section(
    'node',
    {
      name: text(name),
      type: text(type),
      parent: text(parent),
      groups: group && `[${text(group)}]`,
    },
    fields,
  );

export function roomNodes(rooms: readonly Room[], cell: Size): string[] {
  const nameFor = nodeNamer();
  const nodes = rooms.map((room) => {
    const { width, height } = sizeOf(room.rows);
    const fields = {
      position: vector({ x: room.x * cell.width, y: room.y * cell.height }),
      ...metadata({
        room: text(room.id),
        name: text(room.name),
        size: wholeVector({ x: width, y: height }),
        purpose: room.purpose && text(room.purpose),
        notes: room.notes ? text(room.notes) : undefined,
      }),
    };
    return node(nameFor(roomLabel(room), 'Room'), 'Marker2D', 'Rooms', fields, 'room');
  });
  return [node('Rooms', 'Node2D', '.'), ...nodes];
}

/** What a game finds it by: our word for it, or the role of its kind. */
function groupOf({ type, kind }: Thing): string {
  if (!kind || type === DETAILS) return type;
  return kind.char === PORTAL ? 'portal' : kind.role;
}

function parentOf({ type, kind }: Thing): string {
  if (kind) return 'Things';
  if (type === 'key') return 'Keys';
  return type === 'door' || type === 'stairs' ? 'Doors' : '.';
}

function metadataOf({ type, name, room, outward, kind, properties }: Thing): Fields {
  const own = kind?.properties ?? [];
  const values = new Map(
    Object.entries(properties).map(([field, value]) => {
      const isFloat = own.some((each) => each.name === field && each.type === 'number');
      return [field, literal(value, isFloat)];
    }),
  );
  const exact = own.map((each) => `${text(each.name)}: ${values.get(each.name)}`);
  const ours = {
    type: text(type),
    name: text(name),
    room: text(room),
    outward: outward && wholeVector(outward),
    properties: exact.length > 0 ? `{${exact.join(', ')}}` : undefined,
  };
  return metadata(
    Object.fromEntries([
      ...Object.entries(ours).map(
        ([field, value]) => [ourField(kind ?? {}, field), value] as const,
      ),
      ...values,
    ]),
  );
}

function spriteNode(parent: string, { texture, region }: Look, cell: Size): string {
  const { x, y, width, height } = region;
  return node('Sprite', 'Sprite2D', parent, {
    scale: vector({ x: cell.width / width, y: cell.height / height }),
    texture,
    region_enabled: true,
    region_rect: `Rect2(${x}, ${y}, ${width}, ${height})`,
  });
}

const middleOf = ({ x, y }: Point, { width, height }: Size): Point => ({
  x: (x + 0.5) * width,
  y: (y + 0.5) * height,
});

/** A marker in the middle of each thing's cell, with a sprite if it has a look. */
export function thingNodes(
  things: readonly Thing[],
  cell: Size,
  lookOf: (thing: Thing) => Look | undefined,
): string[] {
  const byParent = groupBy(things, parentOf);
  return ['Doors', 'Things', 'Keys', '.'].flatMap((parent) => {
    const nameFor = nodeNamer();
    const nodes = (byParent.get(parent) ?? []).flatMap((thing) => {
      const [name, look] = [nameFor(thing.name, 'Thing'), lookOf(thing)];
      const fields = { position: vector(middleOf(thing, cell)), ...metadataOf(thing) };
      const marker = node(name, 'Marker2D', parent, fields, groupOf(thing));
      const path = parent === '.' ? name : `${parent}/${name}`;
      return look ? [marker, spriteNode(path, look, cell)] : marker;
    });
    return parent === '.' ? nodes : [node(parent, 'Node2D', '.'), ...nodes];
  });
}
