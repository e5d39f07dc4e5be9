import { expose } from 'comlink';
import { createImporting } from '../src/formats/services/importing.ts';

expose(createImporting(TextDecoder));
