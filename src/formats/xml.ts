import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { InputError } from '../model/input-error.ts';
import { placeIn } from './decode.ts';
import { Fields } from './fields.ts';
import { checkDepth, checkPartCount } from './limits.ts';

const LONGEST_CAUSE = 100;
const HEAD_LENGTH = 10_000;

/** Told before parsing, so that a huge file that is cut short is refused at once. */
function breaksOff(text: string): boolean {
  const head = text.slice(0, HEAD_LENGTH).replace(/<!--[^]*?(-->|$)/g, '');
  const [, root, rest = ''] = /<([A-Za-z][\w.:-]*)([^>]*)/.exec(head) ?? [];
  return root !== undefined && !rest.endsWith('/') && !text.includes(`</${root}`);
}

const CLOSERS: Readonly<Record<string, string>> = { '<!--': '-->', '<![CDATA[': ']]>', '<?': '?>' };

/** Holds the text to the limits before the parser, which calls itself for each level, sees it. */
function checkElements(text: string): void {
  const marks = /<(?:!--|!\[CDATA\[|[?!/])?|\/?>|["']/g;
  let [depth, parts, isInTag] = [0, 0, false];
  for (let found = marks.exec(text); found; found = marks.exec(text)) {
    const [mark] = found;
    const closer = isInTag && (mark === '"' || mark === "'") ? mark : CLOSERS[mark];
    if (closer) {
      const end = text.indexOf(closer, marks.lastIndex);
      if (end < 0) return;
      marks.lastIndex = end + closer.length;
    }
    if (mark === '<') checkDepth(text, found.index, ++depth);
    else if (mark === '</' || (mark === '/>' && isInTag)) depth--;
    if (mark[0] === '<' && mark !== '</') checkPartCount(++parts, 'elements');
    if (!closer) isInTag = mark === '<';
  }
}

/** No DTD is read, so no entity can fetch a file or swell. */
export function parseXmlRoot(text: string): XmlElement {
  const trimmed = text.trim();
  if (/^<(!doctype )?html\b/i.test(trimmed))
    throw new InputError('a web page, not a map. If it shows a map’s file, download the raw file');
  if (breaksOff(trimmed))
    throw new InputError(
      `${placeIn(text, text.trimEnd().length)}: the XML breaks off, so the file is incomplete`,
    );
  checkElements(text);
  try {
    return parseXml(trimmed).root!;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.split(/ \(line |\n/)[0]!.slice(0, LONGEST_CAUSE);
    const offset = text.search(/\S/) + error.pos;
    throw new InputError(`${placeIn(text, offset)}: not valid XML (${cause})`);
  }
}

/** The child elements, or those of one name. */
export const childrenOf = (parent: XmlElement | undefined, name?: string): XmlElement[] =>
  (parent?.children ?? []).filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && (name === undefined || child.name === name),
  );

export const childOf = (parent: XmlElement, name: string): XmlElement | undefined =>
  childrenOf(parent, name)[0];

/** `index` counts among elements of the same name, to tell the designer which is meant. */
export const attributesOf = ({ name, attributes }: XmlElement, index?: number): Fields =>
  new Fields(attributes, index === undefined ? `<${name}>` : `<${name}> number ${index + 1}`);
