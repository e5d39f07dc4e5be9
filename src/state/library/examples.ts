import grotto from '../../../examples/grotto.dungeon.json?raw';
import keep from '../../../examples/keep.dungeon.json?raw';
import cellarPicture from '../../../examples/project/cellar.png?inline';
import cellarMap from '../../../examples/project/cellar.tmx?raw';
import cellarTileset from '../../../examples/project/cellar.tsj?raw';
import { fromBase64 } from '../../formats/bytes.ts';
import { openFiles } from '../transfer/files.ts';
import { FIRST_EXAMPLE, readExample } from './beginnings.ts';

export const EXAMPLES = [
  { dungeon: FIRST_EXAMPLE, summary: 'A crypt of two loops and two keys' },
  { dungeon: readExample(grotto), summary: 'Winding caves of irregular shape' },
  { dungeon: readExample(keep), summary: 'A fortress of three keys' },
] as const;

/** A small game's files, opened as if the designer had picked them. */
export const openExampleProject = (): Promise<void> =>
  openFiles([
    new File([cellarMap], 'cellar.tmx'),
    new File([cellarTileset], 'cellar.tsj'),
    new File([fromBase64(cellarPicture.split(',')[1]!).slice()], 'cellar.png'),
  ]);
