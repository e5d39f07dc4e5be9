const MAX_STEM_CHARACTERS = 60;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

export const baseNameOf = (path: string): string => path.split(/[\\/]/).at(-1) ?? '';

/** "maps/Crypt.dungeon.json" is titled "Crypt". */
export const titleOf = (path: string): string =>
  baseNameOf(path).replace(/(\.dungeon)?\.[^.]*$/i, '') || 'Untitled';

/** A name that is one harmless file on every system, whatever the user's title holds. */
export function fileNameFor(title: string, extension: string): string {
  const plain = title.replace(/[\s<>:"/\\|?*\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu, ' ');
  const short = Array.from(plain.trim()).slice(0, MAX_STEM_CHARACTERS).join('');
  const stem = short.replace(/^[. ]+|[. ]+$/g, '') || 'Untitled';
  return `${RESERVED_ON_WINDOWS.test(stem) ? '_' : ''}${stem}${extension}`;
}
