import { InputError } from '../model/input-error.ts';
import { quoted } from '../model/wording.ts';

/** A move (0 to 3, as in `COMPASS`), `WAIT`, or a throw made by `throwAt`. */
export type Action = number;

export const [NORTH, EAST, SOUTH, WEST, WAIT] = [0, 1, 2, 3, 4] as const;
const FIRST_THROW = 5;
const LETTERS = ['N', 'E', 'S', 'W', '-'];

/** Tiles are numbered in reading order. */
export const throwAt = (tile: number): Action => FIRST_THROW + tile;
export const isThrow = (action: Action): boolean => action >= FIRST_THROW;
export const aimOf = (action: Action): number => action - FIRST_THROW;

/** As in "N E - J3,4", for a level of this width. */
export function writeActions(actions: readonly Action[], width: number): string {
  const wordFor = (action: Action): string =>
    LETTERS[action] ?? `J${aimOf(action) % width},${Math.floor(aimOf(action) / width)}`;
  return actions.map(wordFor).join(' ');
}

/** A throw at no tile of the level is a turn spent, like any throw that is not allowed. */
export function readActions(text: string, width: number, height: number): Action[] {
  const words = text.split(/\s+/).filter(Boolean);
  return words.map((word, index) => {
    const letter = LETTERS.indexOf(word.toUpperCase());
    if (letter >= 0) return letter;
    const aim = /^J(-?\d+),(-?\d+)$/i.exec(word);
    if (!aim)
      throw new InputError(
        `action ${index + 1} is ${quoted(word)}, but must be N, E, S, W, - (wait) or a throw such as J3,4`,
      );
    const [x, y] = [Number(aim[1]), Number(aim[2])];
    return x >= 0 && y >= 0 && x < width && y < height ? throwAt(y * width + x) : WAIT;
  });
}
