import {
  withDefaults,
  type ExportSettings,
  type OutputFile,
  type Rasteriser,
} from '../formats/exporter.ts';
import { thingsOn, type Thing } from '../formats/tile-map/things.ts';
import { tileMapOf } from '../formats/tile-map/tile-map.ts';
import { exporterFor, KNOWN_EXTENSIONS } from '../formats/write.ts';
import type { Dungeon } from '../model/dungeon.ts';
import type { Rows } from '../model/grid.ts';
import { InputError } from '../model/input-error.ts';
import { validateDungeon } from '../model/validate.ts';

export interface FlatMap {
  readonly rows: Rows;
  /** The start, exit, doors, stairs, keys, treasure and enemies, in the map's coordinates. */
  readonly things: readonly Thing[];
}

/**
 * A program may write a dungeon that the editor would refuse, such as one with a huge room. So a
 * dungeon is validated only once writing it has failed, to name the cause.
 */
function explainFailure(dungeon: Dungeon, error: unknown): never {
  if (!(error instanceof InputError)) validateDungeon(dungeon);
  throw error;
}

/** The whole dungeon as one grid, with walls round its rooms and corridors between them. */
export function toTileMap(dungeon: Dungeon): FlatMap {
  try {
    const map = tileMapOf(dungeon);
    return { rows: map.rows, things: thingsOn(map) };
  } catch (error) {
    return explainFailure(dungeon, error);
  }
}

const noRasteriser: Rasteriser = () => {
  throw new InputError(
    'This format includes a PNG picture: pass `rasterise`, to turn SVG into PNG.',
  );
};

/** The files of an export, in the format that the name's extension stands for, and what it could not carry. */
export async function exportDungeon(
  dungeon: Dungeon,
  fileName: string,
  {
    rasterise = noRasteriser,
    ...given
  }: Partial<ExportSettings> & { readonly rasterise?: Rasteriser } = {},
): Promise<{ files: OutputFile[]; notes: readonly string[] }> {
  const exporter = exporterFor(fileName);
  if (!exporter) throw new InputError(`${fileName} must end in one of ${KNOWN_EXTENSIONS}`);
  const settings = withDefaults(given);
  if (exporter.settings.includes('tileSize') && !(settings.tileSize > 0))
    throw new InputError('The tileSize must be a number above 0.');
  try {
    const prepared = exporter.prepare(dungeon, settings);
    return { files: await prepared.files(fileName, rasterise), notes: prepared.notes };
  } catch (error) {
    return explainFailure(dungeon, error);
  }
}
