import { visibleArtOf, type PaintedLevel } from '../../model/artwork.ts';
import { ART_PALETTES } from '../../model/art.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { sizeOf, type Point, type Rows } from '../../model/grid.ts';
import { commonest } from '../../model/lists.ts';
import { sumBy } from '../../model/numbers.ts';
import type { Room } from '../../model/room.ts';
import { VOID } from '../../model/tiles.ts';
import { paintLevel } from '../../tiling/paint.ts';
import { cellSizeFor, compose } from '../art/compose.ts';
import type { Bitmap } from '../art/png.ts';
import type { Repainting } from '../project/author-map.ts';
import { isRefusal, orRefusal } from '../refusals.ts';

const MOST_PIXELS = 3_000_000;
/** Tiling more than this would keep the designer waiting, for a pixel or two a cell. */
const MOST_CELLS = 500_000;

/** A level where it lies among the dungeon's tiles, or a room if there is no art. */
export interface MapPart extends Point {
  readonly rows: Rows;
  readonly bitmap?: Bitmap;
}

function withRooms({ rows }: PaintedLevel, rooms: readonly Room[]): Rows {
  const cells = rows.map((row) => row.split(''));
  for (const { origin, rows: own } of rooms)
    own.forEach((row, y) => {
      const line = cells[origin!.y + y] ?? [];
      for (let x = 0; x < row.length; x++)
        if (row[x] !== VOID && origin!.x + x in line) line[origin!.x + x] = row[x]!;
    });
  return cells.map((line) => line.join(''));
}

/** The author's whole map in their art: as it was opened, or with the dungeon's things and the tiles of a save. */
export function pictureOfMap(dungeon: Dungeon, repainted?: readonly Repainting[]): MapPart[] {
  const plain = dungeon.rooms.map(({ x, y, rows }) => ({ x, y, rows }));
  const art = visibleArtOf(dungeon);
  const cells = sumBy(art?.levels ?? [], ({ rows }) => rows.length * sizeOf(rows).width);
  if (!art || cells === 0 || cells > MOST_CELLS) return plain;
  const cell = cellSizeFor(art, Math.floor(Math.sqrt(MOST_PIXELS / cells)));
  const parts = orRefusal(() =>
    art.levels.flatMap((level, index) => {
      const own = dungeon.rooms.filter(({ origin }) => origin?.level === level.id);
      if (own.length === 0) return [];
      const painting =
        repainted?.find((each) => each.level === index)?.after ??
        paintLevel({ ...dungeon, art, rooms: [] }, level.id);
      return {
        x: commonest(own.map(({ x, origin }) => x - origin!.x))!,
        y: commonest(own.map(({ y, origin }) => y - origin!.y))!,
        rows: repainted ? withRooms(level, own) : level.rows,
        bitmap: compose(art, painting, cell, ART_PALETTES.light),
      };
    }),
  );
  return isRefusal(parts) || parts.length === 0 ? plain : parts;
}
