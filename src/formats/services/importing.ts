import { checkDungeon } from '../../analysis/dungeon/check.ts';
import type { TextDecoderClass } from '../decode.ts';
import type { Mapping, Swatch } from '../grid/meanings.ts';
import { importFile } from '../read.ts';
import { importFiles, type Opened } from '../read-many.ts';
import { isRefusal, orRefusal, type Refusal } from '../refusals.ts';
import { folderOf } from '../folder.ts';
import type { InputFile } from '../source.ts';

export interface PlacedSwatch extends Omit<Swatch, 'places'> {
  readonly places: Int32Array;
}

/** A map that has been read, as plain data. */
export interface ReadMap extends Omit<Opened, 'swatches'> {
  readonly swatches: readonly PlacedSwatch[];
  readonly problems: readonly string[];
}

const asData = (opened: Opened): ReadMap => ({
  ...opened,
  swatches: opened.swatches.map((swatch) => ({ ...swatch, places: swatch.places() })),
  problems: checkDungeon(opened.dungeon).problems.map(({ message }) => message),
});

/** What the editor asks of its worker for imports. */
export const createImporting = (Decoder: TextDecoderClass) => ({
  read: (files: readonly InputFile[]): (ReadMap | Refusal)[] =>
    importFiles(files, { Decoder }).map((each) => (isRefusal(each) ? each : asData(each))),

  /** With the designer's meanings for its tiles. */
  readAgain: (file: InputFile, company: readonly InputFile[], mapping: Mapping) =>
    orRefusal(() => {
      const imported = importFile(file, { Decoder, folder: folderOf(company), mapping });
      return asData({ ...imported, file, company });
    }),
});

export type Importing = ReturnType<typeof createImporting>;
