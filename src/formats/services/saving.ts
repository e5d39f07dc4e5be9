import type { Dungeon } from '../../model/dungeon.ts';
import { mostBy } from '../../model/lists.ts';
import type { TextDecoderClass } from '../decode.ts';
import { baseNameOf, fileNameFor, titleOf } from '../file-name.ts';
import { folderOf } from '../folder.ts';
import { writeIntoProject, type ProjectFile } from '../project/write-back.ts';
import type { ChangeReport } from '../project/report.ts';
import { filesIn } from '../read-many.ts';
import { isRefusal, orRefusal, type Refusal } from '../refusals.ts';
import type { Folder, InputFile } from '../source.ts';
import { isZip, zip } from '../zip.ts';
import { LazyFile, loaded, type GivenFile, type ReadBytes } from './given-files.ts';
import { pictureOfMap, type MapPart } from './map-picture.ts';

export interface PlannedFile extends ProjectFile {
  /** Its name among the originals. */
  readonly name: string;
  readonly original: Uint8Array;
}

/** All that saving into a project would do. Nothing is written yet. */
export interface SavePlan extends ChangeReport {
  readonly files: readonly PlannedFile[];
  /** The map, and then the files that it was read with. */
  readonly originals: readonly InputFile[];
  readonly before: readonly MapPart[];
  readonly after: readonly MapPart[];
}

export interface SaveRefusal extends Refusal {
  /** The files whose lack may be the cause. */
  readonly missing: readonly string[];
}

/** Beside the map, or from the folder above all the files, and never out of the archive. */
function archiveNames(files: readonly PlannedFile[]): string[] {
  const isInside = ({ path }: PlannedFile): boolean =>
    !/^[\\/]|:|(^|[\\/])\.\.([\\/]|$)/.test(path);
  const paths = files.every(isInside)
    ? files.map(({ path, name }) => path || baseNameOf(name))
    : files.map(({ name }) => name);
  return paths.map((path) =>
    path
      .split(/[\\/]/)
      .filter((part) => !/^\.*$|:/.test(part))
      .join('/'),
  );
}

/** What the editor asks of its worker for saving into a project. */
export function createSaving(Decoder: TextDecoderClass, readBytes: ReadBytes) {
  function unpacked(given: readonly GivenFile[]): InputFile[] {
    return given.flatMap((each) => {
      const file = new LazyFile(each, readBytes);
      const isArchive = !each.name.includes('/') && isZip({ ...each, bytes: file.peek(0, 4) });
      return isArchive ? filesIn(file) : file;
    });
  }

  function planWith(dungeon: Dungeon, map: InputFile, files: readonly InputFile[]) {
    const [used, missing] = [new Set([map]), new Set<string>()];
    const beside = folderOf(files, map.name, (found) => used.add(found));
    const folder: Folder = {
      names: () => beside.names(),
      find: (path) => beside.find(path) ?? void missing.add(path),
    };
    const written = orRefusal(() => writeIntoProject(dungeon, map, { folder, Decoder }));
    if (isRefusal(written)) return { ...written, missing: [...missing] };
    const { repainted, ...report } = written;
    return {
      ...report,
      files: written.files.map((file) => {
        const { name, bytes } = file.path === '' ? map : beside.find(file.path)!;
        return { ...file, name, original: bytes };
      }),
      originals: loaded([...used]),
      before: dungeon.art ? pictureOfMap(dungeon) : [],
      after: pictureOfMap(dungeon, repainted),
    };
  }

  return {
    /** The map is looked for among the files by its name. */
    plan(dungeon: Dungeon, given: readonly GivenFile[]): SavePlan | SaveRefusal {
      const wanted = dungeon.project?.file ?? '';
      const files = orRefusal(() => unpacked(given));
      if (isRefusal(files)) return { ...files, missing: [wanted] };
      const refusals: SaveRefusal[] = [];
      for (const map of files.filter(({ name }) => baseNameOf(name) === wanted)) {
        const outcome = planWith(dungeon, map, files);
        if (!isRefusal(outcome)) return outcome;
        refusals.push(outcome);
      }
      const absent = { refusal: `“${wanted}” is not among these files`, missing: [wanted] };
      return mostBy(refusals, ({ missing }) => missing.length) ?? absent;
    },

    /** One file as it is, and several as an archive. */
    pack(files: readonly PlannedFile[], mapName: string): InputFile {
      if (files.length === 1) return { name: baseNameOf(files[0]!.name), bytes: files[0]!.bytes };
      const names = archiveNames(files);
      const bytes = zip(files.map((file, at) => ({ name: names[at]!, bytes: file.bytes })));
      return { name: fileNameFor(titleOf(mapName), '.zip'), bytes };
    },
  };
}

export type Saving = ReturnType<typeof createSaving>;
