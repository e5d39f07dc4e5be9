import { InputError } from '../../model/input-error.ts';
import { isRecord, type Format } from '../source.ts';

export const uvttFormat: Format = {
  recognises: ({ json }) => isRecord(json) && 'line_of_sight' in json,
  read() {
    throw new InputError(
      'a Universal VTT file holds a picture and lines, not tiles. Undercroft writes them but cannot open them',
    );
  },
};
