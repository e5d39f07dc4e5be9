import type { Artwork, TileId } from '../../model/artwork.ts';
import { unflipped } from '../../model/artwork.ts';
import { pointOfCell, withTile, type Point } from '../../model/grid.ts';
import { DOOR, isBuiltIn, isThingRole, POTION, roleOf, type Tile } from '../../model/tiles.ts';
import type { FindPicture, ProjectArt } from '../art/project.ts';
import type { Guess } from '../grid/guess.ts';
import {
  causeAt,
  interpret,
  type Interpretation,
  type InterpretedLevel,
  type InterpretedTile,
} from '../grid/interpret.ts';
import { isObject, kindAt, type Level } from '../grid/level.ts';
import { kindMeaning } from '../grid/meanings.ts';
import { hashOf } from '../hash.ts';
import type { Reading, Source } from '../source.ts';
import type { AuthorMap } from './author-map.ts';
import { ldtkMapOf } from './ldtk.ts';
import { tiledMapOf } from './tiled.ts';

/** By the id of a kind of tile or object. */
export type Guesses = ReadonlyMap<string, Guess>;

/** An author's map, and what each of its cells means. */
export interface Survey {
  readonly map: AuthorMap;
  readonly whole: Interpretation;
  readonly guesses: Guesses;
}

/** As in "Mini boss", from "mini_boss". */
export const kindNameOf = (name: string): string =>
  name
    .replaceAll('_', ' ')
    .trim()
    .replace(/./u, (first) => first.toUpperCase());

/** For each kind that is an object, whether all of them cover one cell. */
function smallObjectsIn(levels: readonly Level[]): Map<number, boolean> {
  const areSmall = new Map<number, boolean>();
  for (const patch of levels.flatMap(({ patches }) => patches.filter(isObject))) {
    const kind = patch.kinds as number;
    areSmall.set(kind, (areSmall.get(kind) ?? true) && patch.width * patch.height === 1);
  }
  return areSmall;
}

/**
 * Each type of object is a kind of its own. A potion stays ours, so that it heals in play. A small
 * object of no known meaning is a prop, so that no suggestion walls it in.
 */
function asOwnKind(guess: Guess, name: string, isSmall: boolean): Guess {
  const { meaning, evidence } = guess;
  if (meaning === 'ignore' && isSmall && evidence !== 'hidden')
    return { ...guess, meaning: kindMeaning('prop', kindNameOf(name)), isGuess: true };
  if (!isBuiltIn(meaning) || meaning === POTION) return guess;
  const role = roleOf(meaning);
  return isThingRole(role) || role === 'hazard'
    ? { ...guess, meaning: kindMeaning(role, kindNameOf(name)) }
    : guess;
}

/** Undefined for a file that is no author's project. `known` holds the guesses to those of another reading. */
export function surveyOf(source: Source, reading: Reading, known?: Guesses): Survey | undefined {
  const map = tiledMapOf(source, reading) ?? ldtkMapOf(source, reading);
  if (!map) return undefined;
  const areSmall = smallObjectsIn(map.levels);
  const guesses = new Map<string, Guess>();
  const whole = interpret(map.levels, map.legend, reading, (guess, kind) => {
    const { id, name } = map.legend.clues[kind]!;
    const own =
      areSmall.has(kind) && name.trim() ? asOwnKind(guess, name, areSmall.get(kind)!) : guess;
    return guesses.set(id, known?.get(id) ?? own).get(id)!;
  });
  return { map, whole, guesses };
}

const longHashOf = (text: string): string => hashOf(text, 1) + hashOf(text, 2);

/** One hash tells whether the files have changed, and the other whether they are read as before. */
export const fingerprintsOf = ({ map, whole }: Survey) => ({
  contentHash: longHashOf([...map.texts.values()].join('\0')),
  readingHash: longHashOf(
    whole.levels.flatMap(({ rows, ground = [] }) => [...rows, ...ground]).join('\n'),
  ),
});

/** A cell of one of the map's own doors. */
interface DoorCell extends Point {
  readonly name: string;
}

export function doorsIn(
  { level, patches }: InterpretedLevel,
  tiles: readonly InterpretedTile[],
): DoorCell[] {
  const doors: DoorCell[] = [];
  patches.forEach((index, cell) => {
    const patch = level.patches[index];
    const tile = patch && tiles[kindAt(level, patch, cell)]!;
    if (tile?.meaning === DOOR) doors.push({ ...pointOfCell(cell, level.width), name: tile.name });
  });
  return doors;
}

/** A door inside a level reads as floor. The art must know it, to show it and not to learn floor from it. */
function withDoorsMarked(whole: Interpretation): Interpretation {
  const levels = whole.levels.map((level) => ({
    ...level,
    rows: doorsIn(level, whole.tiles).reduce(
      (rows, door) => withTile(rows, door, DOOR),
      level.rows,
    ),
  }));
  return { ...whole, levels };
}

/** The painted tiles that are things, such as chests. */
function thingTilesOf({ map, whole }: Survey, art: Artwork): Record<TileId, Tile> {
  const things: Record<TileId, Tile> = {};
  whole.levels.forEach((painted, level) =>
    painted.rows.forEach((row, y) => {
      for (let x = 0; x < row.length; x++) {
        const origin =
          whole.kinds.kit.isThing(row[x]!) && causeAt(whole, painted, { x, y })?.origin;
        if (!origin || origin.object !== undefined) continue;
        const layer = art.levels[level]!.layers[map.layerIdOf(level, origin)];
        const tile = layer?.cells?.[y * row.length + x];
        if (tile) things[unflipped(tile)] = row[x]!;
      }
    }),
  );
  return things;
}

export function artOf(survey: Survey, findPicture: FindPicture): ProjectArt {
  const { art, notes } = survey.map.artOf(withDoorsMarked(survey.whole), findPicture);
  const thingTiles = thingTilesOf(survey, art);
  return { art: Object.keys(thingTiles).length > 0 ? { ...art, thingTiles } : art, notes };
}
