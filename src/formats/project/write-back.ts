import { strFromU8, strToU8 } from 'fflate';
import type { Artwork } from '../../model/artwork.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { InputError } from '../../model/input-error.ts';
import { quoted } from '../../model/wording.ts';
import { emptyBitmap, encodePng } from '../art/png.ts';
import { startsWith } from '../bytes.ts';
import { baseNameOf } from '../file-name.ts';
import { parseMeaning, type Mapping } from '../grid/meanings.ts';
import { readWith, type ReadOptions } from '../read.ts';
import type { Folder, InputFile } from '../source.ts';
import type { MapEdits, Texts } from './author-map.ts';
import { differencesOf, type Differences } from './differences.ts';
import { refuseEdit } from './layout.ts';
import { markerEdits, thingEdits } from './object-edits.ts';
import { dungeonOf } from './open.ts';
import { placedObjectsIn } from './placed-objects.ts';
import { checkTerrain, findMisfits, repaint, withModels } from './repaint.ts';
import { reportOn, type ChangeReport } from './report.ts';
import { shapeEdits } from './shape-edits.ts';
import { artOf, fingerprintsOf, surveyOf } from './survey.ts';

export interface ProjectFile {
  /** From the file that was opened, which is "". */
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly isChanged: boolean;
}

export interface WrittenProject extends ChangeReport {
  /** The file that was opened, and then those that hold its levels. */
  readonly files: readonly ProjectFile[];
  /** The tiles as they are written, of each level that has edits. */
  readonly repainted: MapEdits['tiles'];
}

export interface WriteOptions extends Pick<ReadOptions, 'Decoder'> {
  readonly folder: Folder;
}

const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

/** With the line ends and the byte-order mark of the original. */
function encodedLike(
  original: Uint8Array,
  oldText: string,
  text: string,
  name: string,
): Uint8Array {
  const raw = strFromU8(original).replace(/^\ufeff/, '');
  if (raw.replace(/\r\n?/g, '\n') !== oldText)
    refuseEdit(`${quoted(name)} is not plain UTF-8 text. Save it as that first`);
  const mark = startsWith(original, BYTE_ORDER_MARK) ? '\ufeff' : '';
  return strToU8(mark + (raw.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text));
}

function correctionsOf({ corrections }: NonNullable<Dungeon['project']>): Mapping {
  return new Map(
    Object.entries(corrections).flatMap(([id, word]) => {
      const meaning = parseMeaning(word);
      return meaning ? [[id, meaning] as const] : [];
    }),
  );
}

/** Reads the map again, just as it was opened, and sets it beside the dungeon. */
function compareWith(dungeon: Dungeon, file: InputFile, options: ReadOptions): Differences {
  const { project } = dungeon;
  return readWith(file, options, (source, reading) => {
    const survey = surveyOf(source, reading);
    const found = survey && fingerprintsOf(survey);
    if (!survey || found!.contentHash !== project!.contentHash)
      refuseEdit(
        baseNameOf(file.name) === project!.file
          ? 'it has changed since the dungeon was opened from it'
          : `it is not ${quoted(project!.file)} as the dungeon was opened from it`,
      );
    if (found!.readingHash !== project!.readingHash)
      refuseEdit(
        'its cells do not mean what they did when it was opened: a tileset, a template or a picture has changed or is missing',
      );
    return differencesOf(survey, dungeonOf(survey, dungeon.name, reading), dungeon);
  });
}

/** Which tile goes where does not depend on any pixel. */
function tilesOnlyOf({ survey }: Differences): Artwork {
  const blank = encodePng(emptyBitmap(1, 1));
  return artOf(survey, () => blank).art;
}

/**
 * The author's files with the designer's edits made in them, and nothing else changed. `file` is the
 * map as the dungeon was opened from it. Throws an InputError if it has changed, or cannot hold an edit.
 */
export function writeIntoProject(
  dungeon: Dungeon,
  file: InputFile,
  { folder, Decoder }: WriteOptions,
): WrittenProject {
  if (!dungeon.project)
    throw new InputError('the dungeon was not opened as a project, so it has no place in a map');
  const options = { Decoder, mapping: correctionsOf(dungeon.project) };
  const differences = compareWith(dungeon, file, { ...options, folder });
  const { map, guesses } = differences.survey;
  const art = tilesOnlyOf(differences);
  const placed = placedObjectsIn(differences.survey);
  checkTerrain(differences);
  const things = thingEdits(differences, placed, new Set(Object.values(art.thingTiles ?? {})));
  const markers = markerEdits(differences);
  const shapes = shapeEdits(differences, placed);
  const objects = [...things, ...markers.edits, ...shapes];

  const filesOf = (changed: Texts): ProjectFile[] =>
    [...map.texts].map(([path, old]) => {
      const { bytes, name } = path === '' ? file : folder.find(path)!;
      const text = changed.get(path) ?? old;
      return {
        path,
        isChanged: text !== old,
        bytes: text === old ? bytes : encodedLike(bytes, old, text, baseNameOf(name)),
      };
    });
  /** Makes the edits, and reads the result as the game would. */
  function attempt(edits: MapEdits) {
    const files = filesOf(map.edited(edits));
    if (!files.some(({ isChanged }) => isChanged) && edits.tiles.length === 0)
      return { edits, files, misfits: [] };
    const edited: Folder = {
      names: () => folder.names(),
      find: (path) => {
        const own = files.find((each) => each.path === path);
        return own ? { name: path, bytes: own.bytes } : folder.find(path);
      },
    };
    const read = readWith(
      { ...file, bytes: files[0]!.bytes },
      { ...options, folder: edited },
      (source, reading) => surveyOf(source, reading, guesses)!,
    );
    return { edits, files, misfits: findMisfits(differences, read, markers.moves) };
  }

  // The art knows how cells look, not what they mean. Where a tile means the wrong thing, a like cell's tiles take its place.
  const first = attempt({ art, objects, tiles: repaint(differences, art, markers.moves) });
  const last =
    first.misfits.length === 0
      ? first
      : attempt({ art, objects, tiles: withModels(first.edits.tiles, first.misfits, differences) });
  const wrong = last.misfits.find(({ isBlocking }) => isBlocking);
  if (wrong) refuseEdit(wrong.fault);
  const named = [...things, ...markers.edits];
  return {
    files: last.files,
    repainted: last.edits.tiles,
    ...reportOn(differences, last.edits, { named, shapes: shapes.length, ...markers }),
  };
}
