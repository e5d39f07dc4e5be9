import { expose } from 'comlink';
import type { ReadBytes } from '../src/formats/services/given-files.ts';
import { createImporting } from '../src/formats/services/importing.ts';
import { createSaving } from '../src/formats/services/saving.ts';

const readBytes: ReadBytes = (content) =>
  new Uint8Array(new FileReaderSync().readAsArrayBuffer(content as Blob));

// Saving into a project reads its map again, so the two share nearly all of their code.
expose({ ...createImporting(TextDecoder, readBytes), ...createSaving(TextDecoder, readBytes) });
