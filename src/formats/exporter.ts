import { strToU8 } from 'fflate';
import { isLockedLink } from '../model/doors.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { enemiesOf } from '../model/enemies.ts';
import type { Size } from '../model/grid.ts';
import { kitOf } from '../model/kit.ts';

/** An SVG document and its size in pixels. */
export interface Picture extends Size {
  readonly svg: string;
}

/** Turns a picture into a PNG file of the same size. The platform supplies it. */
export type Rasteriser = (picture: Picture) => Promise<Uint8Array>;

export interface ExportSettings {
  /** Leaves enemies, traps and keys out of a picture. */
  readonly forPlayers: boolean;
  readonly hasGrid: boolean;
  /** Numbers the rooms, as the game master's sheet does. */
  readonly hasNumbers: boolean;
  /** White floors and pale walls, for a printer. */
  readonly savesInk: boolean;
  /** Pixels a tile, in a picture. */
  readonly tileSize: number;
  /** The editor's address, which a share link leads to. */
  readonly site: string;
  /** Adds a project that plays the scene. */
  readonly withStarter: boolean;
}

export const TILE_SIZES = { least: 4, most: 256 };

/** Where `undercroft serve` puts the editor, unless told otherwise. */
export const LOCAL_HOST = '127.0.0.1';
export const LOCAL_PORT = 4747;

export const DEFAULT_SETTINGS: ExportSettings = {
  forPlayers: false,
  hasGrid: false,
  hasNumbers: false,
  savesInk: false,
  tileSize: 70,
  site: `http://${LOCAL_HOST}:${LOCAL_PORT}/`,
  withStarter: false,
};

export function withDefaults(given: Partial<ExportSettings>): ExportSettings {
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(defined) };
}

export interface OutputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** An export that is worked out, and has only to be written. */
export interface Export {
  /** A getter, where it takes work that the files do not need. */
  readonly preview: Picture | string;
  /** What the format cannot carry of this dungeon, and what it changes, a sentence each. */
  readonly notes: readonly string[];
  /** The first has the given name; any others belong beside it. */
  files(name: string, rasterise: Rasteriser): Promise<OutputFile[]>;
}

export interface Exporter {
  /** As `undercroft convert --format` takes it. */
  readonly id: string;
  readonly label: string;
  /** Who it is for, in a few words. */
  readonly purpose: string;
  /** The first is the one that we write. */
  readonly extensions: readonly [string, ...string[]];
  /** The settings that make a difference to it. */
  readonly settings: readonly (keyof ExportSettings)[];
  /** It never shows the secrets, so it has no setting for that. */
  readonly isForPlayers?: true;
  /** What to do with the file, where that is not plain. */
  readonly nextStep?: string;
  prepare(dungeon: Dungeon, settings: ExportSettings): Export;
}

export const textFile = (name: string, text: string): OutputFile => ({
  name,
  bytes: strToU8(text),
});

export const asOneFile =
  (text: () => string): Export['files'] =>
  async (name) => [textFile(name, text())];

const FEATURES = {
  'the start': ({ start }) => start !== null,
  'the exit': ({ exit }) => exit !== null,
  keys: ({ keys }) => keys.length > 0,
  'locks on doors': ({ links }) => links.some(isLockedLink),
  'one-way doors': ({ links }) => links.some(({ oneWay }) => oneWay),
  'secret doors': ({ links }) => links.some(({ secret }) => secret),
  shutters: ({ links }) => links.some(({ shutter }) => shutter),
  'the names of rooms': ({ rooms }) => rooms.length > 1,
  'enemies’ attributes': (dungeon) =>
    dungeon.rooms.some((room) => enemiesOf(room, kitOf(dungeon)).length > 0),
  'the names and looks of your kinds': ({ kinds }) => kinds !== undefined,
  'your art': ({ art }) => art !== undefined,
  'the ground under things': ({ rooms }) => rooms.some(({ ground }) => ground),
  properties: ({ kinds = [] }) => kinds.some(({ properties = [] }) => properties.length > 0),
  notes: ({ notes, rooms }) =>
    [
      notes,
      ...rooms.flatMap((room) => [room, ...(room.things ?? [])]).map((each) => each.notes),
    ].some(Boolean),
  'the purposes of rooms': ({ rooms }) => rooms.some(({ purpose }) => purpose),
  'which rooms are kept': ({ rooms }) => rooms.some(({ kept }) => kept),
  'which tiles are locked': ({ rooms }) => rooms.some((room) => room.locked),
  'the mission': ({ mission }) => mission !== undefined,
} satisfies Record<string, (dungeon: Dungeon) => boolean>;

export type Feature = keyof typeof FEATURES;

/** A sentence on what the dungeon has beyond the features that a format carries; none if nothing. */
export function leftOut(dungeon: Dungeon, carried: readonly Feature[] = []): string[] {
  const lost = (Object.keys(FEATURES) as Feature[]).filter(
    (feature) => !carried.includes(feature) && FEATURES[feature](dungeon),
  );
  return lost.length > 0 ? [`Left out: ${lost.join(', ')}.`] : [];
}
