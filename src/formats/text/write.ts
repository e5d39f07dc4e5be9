import { placeOf, type Dungeon } from '../../model/dungeon.ts';
import { findTiles, tileAt, type Rows } from '../../model/grid.ts';
import { DOOR, FLOOR, VOID } from '../../model/tiles.ts';
import { asOneFile, leftOut, type Exporter } from '../exporter.ts';
import { thingsOn } from '../tile-map/things.ts';
import { tileMapOf, type TileMap } from '../tile-map/tile-map.ts';

/** A door that opens onto a passage is floor like the passage; stairs and other doors stay doors. */
function furnishedRows(map: TileMap): Rows {
  const { dungeon, rows, passages } = map;
  const cells = rows.map((row) => [...row]);
  for (const room of dungeon.rooms)
    for (const point of findTiles(room.rows, (tile) => tile !== VOID))
      cells[room.y + point.y]![room.x + point.x] = tileAt(room.rows, point);
  for (const { ends, cells: dug } of passages) {
    if (dug.length === 0) continue;
    for (const { x, y } of ends.map((end) => placeOf(dungeon, end))) cells[y]![x] = FLOOR;
  }
  for (const { x, y, outward, properties } of thingsOn(map))
    if (outward && !properties['blind']) cells[y]![x] = DOOR;
  return cells.map((row) => row.join(''));
}

function gridOf(dungeon: Dungeon): { rows: Rows; notes: readonly string[] } {
  const [room, ...others] = dungeon.rooms;
  if (room && others.length === 0) return { rows: room.rows, notes: [] };
  const map = tileMapOf(dungeon);
  const hasStairs = map.passages.some(({ cells }) => cells.length === 0);
  const notes = [
    'The rooms become one grid, with walls and corridors between them.',
    ...map.notes,
    ...(hasStairs ? ['Stairs are written as doors, without where they lead.'] : []),
  ];
  return { rows: furnishedRows(map), notes };
}

function legendOf({ kinds = [] }: Dungeon, text: string): string[] {
  const used = kinds.filter(({ char, builtIn }) => !builtIn && text.includes(char));
  return used.length > 0
    ? [
        `Your kinds are their characters: ${used.map(({ char, name }) => `${char} ${name}`).join(', ')}.`,
      ]
    : [];
}

export const textExporter: Exporter = {
  id: 'text',
  label: 'Plain text',
  purpose: 'A character for each tile',
  extensions: ['.txt'],
  settings: [],
  prepare(dungeon) {
    const { rows, notes } = gridOf(dungeon);
    const text = `${rows.join('\n')}\n`;
    return {
      preview: text,
      notes: [...notes, ...legendOf(dungeon, text), ...leftOut(dungeon)],
      files: asOneFile(() => text),
    };
  },
};
