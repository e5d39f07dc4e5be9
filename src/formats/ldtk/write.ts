import type { Dungeon } from '../../model/dungeon.ts';
import { InputError } from '../../model/input-error.ts';
import { intersects } from '../../model/rects.ts';
import { asOneFile, type Exporter } from '../exporter.ts';
import { hashOf } from '../hash.ts';
import { pictureOf } from '../picture/map-picture.ts';
import { stow } from '../round-trip/stowed.ts';
import { setAside, withRoomsSpread } from '../tile-map/spread.ts';
import { NO_ROOMS, tileMapOf } from '../tile-map/tile-map.ts';
import { definitions, GRID } from './definitions.ts';
import { BACKGROUND, levelBoundsOf, levelOf } from './levels.ts';
import { identifierFor, textInLdtk, uniqueMaker } from './names.ts';

const VERSION = '1.5.3';
const BUILD = 473702;
const LONGEST_COPY = 1_000_000;
const DEFAULT_LEVEL = { width: 15 * GRID, height: 9 * GRID };

/** Levels may not overlap, and each has an outer wall of its own. */
function inWorld(dungeon: Dungeon): Dungeon {
  const spread = withRoomsSpread(dungeon, 2);
  const rooms = setAside(spread, (a, b) => intersects(levelBoundsOf(a), levelBoundsOf(b)));
  return { ...spread, rooms };
}

/** The same text gives the same UUID, so a game's references survive the next export. */
function uuidOf(text: string): string {
  const hex = [1, 2, 3, 4].map((seed) => hashOf(text, Math.imul(seed, 0x85ebca6b))).join('');
  return hex.replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');
}

function projectOf(original: Dungeon) {
  let lastUid = 0;
  const dungeon = inWorld(original);
  const stowed = stow(original, dungeon);
  const defs = definitions(original, stowed, () => ++lastUid);
  const iidOf = (...words: string[]): string => uuidOf(JSON.stringify([dungeon.name, ...words]));
  const unique = uniqueMaker();
  const levels = dungeon.rooms.map((room, index) =>
    levelOf({ dungeon, defs, iidOf }, room, {
      uid: ++lastUid,
      identifier: unique(identifierFor(room.name)),
      // A second copy, for whoever opens that level's file alone.
      stowed: index === 0 && stowed.length <= LONGEST_COPY ? stowed : undefined,
    }),
  );
  return {
    __header__: {
      fileType: 'LDtk Project JSON',
      app: 'LDtk',
      doc: 'https://ldtk.io/json',
      schema: 'https://ldtk.io/files/JSON_SCHEMA.json',
      appAuthor: "Sebastien 'deepnight' Benard",
      appVersion: VERSION,
      url: 'https://ldtk.io',
    },
    iid: iidOf('project'),
    jsonVersion: VERSION,
    appBuildId: BUILD,
    nextUid: lastUid + 1,
    identifierStyle: 'Free',
    toc: [],
    worldLayout: 'Free',
    worldGridWidth: DEFAULT_LEVEL.width,
    worldGridHeight: DEFAULT_LEVEL.height,
    defaultLevelWidth: DEFAULT_LEVEL.width,
    defaultLevelHeight: DEFAULT_LEVEL.height,
    defaultPivotX: 0,
    defaultPivotY: 0,
    defaultGridSize: GRID,
    defaultEntityWidth: GRID,
    defaultEntityHeight: GRID,
    bgColor: '#16181C',
    defaultLevelBgColor: BACKGROUND,
    minifyJson: false,
    externalLevels: false,
    exportTiled: false,
    simplifiedExport: false,
    imageExportMode: 'None',
    exportLevelBg: true,
    backupOnSave: false,
    backupLimit: 10,
    backupRelPath: null,
    pngFilePattern: null,
    tutorialDesc: null,
    levelNamePattern: 'Room_%idx',
    customCommands: [],
    flags: [],
    defs,
    levels,
    worlds: [],
    dummyWorldIid: iidOf('world'),
  };
}

export const ldtkExporter: Exporter = {
  id: 'ldtk',
  label: 'LDtk',
  purpose: 'A level for each room',
  extensions: ['.ldtk'],
  settings: [],
  prepare(dungeon) {
    if (dungeon.rooms.length === 0) throw new InputError(NO_ROOMS);
    return {
      get preview() {
        return pictureOf(tileMapOf({ ...inWorld(dungeon), links: [] }));
      },
      notes: [
        ...(dungeon.links.length > 0
          ? ['There are no corridors: each door refers to the door that it leads to.']
          : []),
        'There is no tile art: LDtk shows terrain and entities as coloured shapes.',
      ],
      files: asOneFile(
        () => `${JSON.stringify(projectOf(dungeon), (_, value: unknown) => textInLdtk(value))}\n`,
      ),
    };
  },
};
