import { expose } from 'comlink';
import { exporting } from '../src/formats/services/exporting.ts';

expose(exporting);
