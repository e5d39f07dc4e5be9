import { visibleArtOf } from '../../model/artwork.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { drawingCode } from './drawing-code.ts';
import type { Palette } from './palette.ts';

const ownArt = drawingCode(() => import('./own/draw-tiles.ts'));

/** The code that draws a dungeon in its own art, if it has such and it is on show. */
export function ownArtOf(dungeon: Dungeon | undefined, { showsArt }: Palette) {
  const art = showsArt && dungeon && visibleArtOf(dungeon);
  return art && ownArt()?.canDraw(art) ? ownArt() : undefined;
}
