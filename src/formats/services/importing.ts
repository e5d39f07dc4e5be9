import { checkDungeon } from '../../analysis/dungeon/check.ts';
import type { TextDecoderClass } from '../decode.ts';
import { isNeverNeeded, isOtherMap, mayBeMap } from '../game-files.ts';
import type { Mapping, Swatch } from '../grid/meanings.ts';
import { filesIn, importAmong, readEachMap, type Opened } from '../read-many.ts';
import { isRefusal, orRefusal, type Refusal } from '../refusals.ts';
import type { InputFile } from '../source.ts';
import { isZip } from '../zip.ts';
import { correctionKeys } from './correction-keys.ts';
import { asGiven, LazyFile, loaded, type GivenFile, type ReadBytes } from './given-files.ts';
import { pictureOfMap, type MapPart } from './map-picture.ts';

export interface PlacedSwatch extends Omit<Swatch, 'places'> {
  readonly places: Int32Array;
  /** What a correction of it is remembered by. */
  readonly keys: readonly string[];
}

/** A map that has been read, as plain data. */
export interface ReadMap extends Omit<Opened, 'swatches'> {
  readonly swatches: readonly PlacedSwatch[];
  readonly problems: readonly string[];
  /** Only of a map that was read as a project. */
  readonly picture?: readonly MapPart[];
}

/** One of the files that came together. */
export interface MapAmong {
  readonly files: readonly GivenFile[];
  readonly index: number;
}

export interface FoundMap extends MapAmong {
  readonly read: ReadMap;
}

/** The maps of a folder or an archive, of which the designer wants one. */
export interface MapChoice {
  readonly files: readonly GivenFile[];
  readonly indices: readonly number[];
}

export type Finding = FoundMap | MapChoice | Refusal;

export interface ReadChoices {
  readonly asProject: boolean;
  readonly mapping?: Mapping;
}

function asData(opened: Opened): ReadMap {
  const { dungeon, swatches } = opened;
  const file = { name: opened.file.name, bytes: opened.file.bytes };
  const parts = loaded(opened.parts);
  // A saved dungeon names its project too, but is no file of it.
  const isProject = dungeon.project !== undefined && swatches.length > 0;
  const keysOf = isProject ? correctionKeys(file, parts) : undefined;
  return {
    ...opened,
    file,
    parts,
    swatches: swatches.map((each) => ({
      ...each,
      places: each.places(),
      keys: keysOf?.(each) ?? [],
    })),
    problems: checkDungeon(dungeon).problems.map(({ message }) => message),
    ...(isProject && { picture: pictureOfMap(dungeon) }),
  };
}

/** What the editor asks of its worker for imports. */
export function createImporting(Decoder: TextDecoderClass, readBytes: ReadBytes) {
  const lazily = (files: readonly GivenFile[]) =>
    files.map((file) => new LazyFile(file, readBytes));

  /** As a project if it can be one, and else as cells. */
  function readBest(file: InputFile, files: readonly LazyFile[], parts?: Set<InputFile>): FoundMap {
    const read = (asProject: boolean) => importAmong(file, files, { Decoder, asProject }, parts);
    function asCells({ refusal }: Refusal): Opened {
      const opened = read(false);
      const note = `Only its cells are taken, as it cannot be opened as a project: ${refusal}.`;
      return { ...opened, notes: [note, ...opened.notes] };
    }
    const project = orRefusal(() => read(true));
    return {
      files: files.map(({ given }) => given),
      index: files.findIndex((each) => each === file),
      read: asData(isRefusal(project) ? asCells(project) : project),
    };
  }

  function readAll(files: readonly LazyFile[]): Finding[] {
    const isGame = files.some((file) => file.isProjectMap);
    const tried = isGame ? files.filter(({ name }) => !isNeverNeeded(name)) : files;
    return readEachMap(tried, (file, parts) => readBest(file, files, parts));
  }

  function oneOf(maps: readonly LazyFile[], files: readonly LazyFile[]): Finding {
    if (maps.length === 1) return orRefusal(() => readBest(maps[0]!, files));
    return {
      files: files.map(({ given }) => given),
      indices: maps.map((map) => files.indexOf(map)),
    };
  }

  const mapsIn = (files: readonly LazyFile[]) =>
    files.filter((file) => file.isProjectMap || isOtherMap(file.name));

  function inFolder(files: readonly LazyFile[]): Finding {
    const sure = mapsIn(files);
    const maps = sure.length > 0 ? sure : files.filter(({ name }) => mayBeMap(name));
    if (maps.length > 0) return oneOf(maps, files);
    return { refusal: `${files[0]!.name.split('/')[0]}: there is no map in this folder` };
  }

  function inArchive(archive: LazyFile): Finding[] {
    const files = orRefusal(() => lazily(filesIn(archive).map(asGiven)));
    if (isRefusal(files)) return [files];
    return files.some((file) => file.isProjectMap) ? [oneOf(mapsIn(files), files)] : readAll(files);
  }

  return {
    /** Loose files are all wanted. Of a game's folder or archive, one map is. */
    read(given: readonly GivenFile[]): Finding[] {
      const files = lazily(given);
      if (files.some(({ name }) => name.includes('/'))) return [inFolder(files)];
      const archives = files.filter((file) => isZip({ name: file.name, bytes: file.peek(0, 4) }));
      const loose = files.filter((file) => !archives.includes(file));
      return [...readAll(loose), ...archives.flatMap(inArchive)];
    },

    readOne({ files: given, index }: MapAmong): FoundMap | Refusal {
      const files = lazily(given);
      return orRefusal(() => readBest(files[index]!, files));
    },

    /** With the designer's meanings for its tiles. */
    readAgain({ files: given, index }: MapAmong, choices: ReadChoices): ReadMap | Refusal {
      const files = lazily(given);
      return orRefusal(() => asData(importAmong(files[index]!, files, { Decoder, ...choices })));
    },
  };
}

export type Importing = ReturnType<typeof createImporting>;
