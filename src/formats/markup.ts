type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** XML cannot hold control characters or halves of characters in any spelling. */
export const fitForXml = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

/** The same for text of several lines. */
export const fitLinesForXml = (text: string): string => text.split('\n').map(fitForXml).join('\n');

export const escapeXml = (text: string): string =>
  fitLinesForXml(text).replace(/[&<>"'\n]/g, (character) => `&#${character.charCodeAt(0)};`);

/** `content` is markup: escape any text in it. */
export function element(name: string, attributes: Attributes, content: readonly string[] = []) {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`)
    .join('');
  if (content.length === 0) return `<${name}${written}/>`;
  return `<${name}${written}>\n${content.join('\n')}\n</${name}>`;
}
