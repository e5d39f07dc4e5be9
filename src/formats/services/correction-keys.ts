import { remembered } from '../../model/remembered.ts';
import { isPng } from '../art/png.ts';
import { textOfCodes } from '../bytes.ts';
import { finderAmong } from '../folder.ts';
import type { Swatch } from '../grid/meanings.ts';
import { hashOf } from '../hash.ts';
import type { InputFile } from '../source.ts';

/** More pictures than this add nothing to telling one game from another. */
const MOST_PICTURES = 8;

const fingerprintOf = remembered(({ bytes }: InputFile): string => {
  const text = textOfCodes(bytes);
  return hashOf(text, 1) + hashOf(text, 2);
});

/**
 * What a correction is remembered by. A tile's number differs from map to map,
 * so a tile goes by its place in its picture. What has a name goes by that, among the maps that
 * share a picture with this one. The last resort holds for this very map only.
 */
export function correctionKeys(map: InputFile, parts: readonly InputFile[]) {
  const find = finderAmong(parts, map.name);
  const games = parts
    .filter(({ bytes }) => isPng(bytes))
    .slice(0, MOST_PICTURES)
    .map(fingerprintOf);
  return (swatch: Swatch): string[] => {
    const { id, label, sprite } = swatch;
    const picture = sprite && find(sprite.path);
    const isNumbered = /^Tile |^Object ".* \d+"/.test(label);
    const inThisMap = `${fingerprintOf(map)} ${id}`;
    if (!isNumbered) return [...games.map((game) => `${game} ${id}`), inThisMap];
    if (!picture) return [inThisMap];
    const { x = 0, y = 0 } = sprite?.rect ?? {};
    const tile = `${fingerprintOf(picture)} ${label.split(' ')[0]} ${x},${y}`;
    return [tile + (/ on ".*"$/.exec(label)?.[0] ?? '')];
  };
}
