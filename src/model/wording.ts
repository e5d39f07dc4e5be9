/** "1 room", "3 rooms". */
export const counted = (count: number, singular: string, plural = `${singular}s`): string =>
  `${count} ${count === 1 ? singular : plural}`;

const MAX_QUOTED_LENGTH = 40;

/** The user's text, made fit for a message of one short line. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text);

/** The first few words, and how many more there are. */
export function listed(words: readonly string[], most: number, separator = ', '): string {
  const rest = words.length - most;
  return words.slice(0, most).join(separator) + (rest > 0 ? ` and ${rest} more` : '');
}
