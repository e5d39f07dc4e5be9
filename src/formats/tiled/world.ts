import type { Point } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { validateRoomCount } from '../../model/validate.ts';
import { quoted } from '../../model/wording.ts';
import { Fields } from '../fields.ts';
import { baseNameOf } from '../file-name.ts';
import { pathFrom } from '../folder.ts';
import { MAX_CELLS } from '../limits.ts';
import { within } from '../refusals.ts';
import type { Reading, Source } from '../source.ts';
import type { TiledMap } from './map.ts';
import { parseTiledMap } from './parse.ts';

/** These keep a pattern from the file from running without end. */
const [MOST_REPEATS, MOST_CHOICES, LONGEST_NAME] = [3, 6, 80];

/** Its place is in the world's pixels. */
export interface PlacedMap extends Point {
  readonly path: string;
  readonly map: TiledMap;
}

function expressionOf(pattern: Fields): RegExp {
  const text = pattern.text('regexp');
  const bare = text.replace(/\\.|\[[^\]]*\]/g, 'x');
  const count = (signs: RegExp): number => bare.match(signs)?.length ?? 0;
  if (/\)[*+{]/.test(bare) || count(/[*+{]/g) > MOST_REPEATS || count(/[?|]/g) > MOST_CHOICES)
    pattern.refuse(`the pattern ${quoted(text)} is too intricate. List the maps instead`);
  try {
    return new RegExp(text);
  } catch {
    return pattern.refuse(`${quoted(text)} is not a regular expression`);
  }
}

/** The files whose names hold their places, such as "cave-x2-y3.tmx". */
function matching(pattern: Fields, names: readonly string[]) {
  const expression = expressionOf(pattern);
  const pixels = (axis: string, number: string | undefined): number =>
    Number(number) * pattern.number(`multiplier${axis}`, 1) + pattern.number(`offset${axis}`, 0);
  return names.flatMap((path) => {
    const [, column, row] = (path.length <= LONGEST_NAME && expression.exec(path)) || [];
    const [x, y] = [pixels('X', column), pixels('Y', row)];
    return Number.isFinite(x + y) ? { path, x, y } : [];
  });
}

/** The maps of a `.world` file. */
export function parseTiledWorld({ json }: Source, reading: Reading): PlacedMap[] {
  const world = new Fields(json);
  const entries = [
    ...world.list('maps').map((entry) => ({
      path: pathFrom('', entry.text('fileName')),
      x: entry.number('x', 0),
      y: entry.number('y', 0),
    })),
    ...world.list('patterns').flatMap((each) => matching(each, reading.folder.names().toSorted())),
  ];
  if (entries.length === 0)
    throw new InputError('the world has no maps. Open it together with them');
  validateRoomCount(entries.length);
  let cells = 0;
  return entries.map((entry) => {
    const source = reading.open(entry.path);
    if (!source)
      throw new InputError(`its map ${quoted(entry.path)} is missing. Open the files together`);
    const map = within(baseNameOf(entry.path), () => parseTiledMap(source, reading, entry.path));
    cells += map.bounds.width * map.bounds.height;
    if (cells > MAX_CELLS)
      throw new InputError(`its maps have more than the limit of ${MAX_CELLS / 1e6} million cells`);
    return { ...entry, map };
  });
}
