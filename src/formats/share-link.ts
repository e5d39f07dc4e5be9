import { withArt } from '../model/artwork.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { asOneFile, type Exporter } from './exporter.ts';
import { fromFileData } from './native/read.ts';
import { writeDungeon } from './native/write.ts';
import { packJson, unpackJson } from './packed-json.ts';
import { isRefusal, orRefusal, within } from './refusals.ts';
import { SHARE_FRAGMENT, type Format } from './source.ts';

/** Chat programs and mail cut longer addresses short. */
const SAFE_LENGTH = 2000;

const WITHOUT_ART =
  'Left out: your art, which is too large for a link. An Undercroft file carries it.';

/** The dungeon is in the fragment, which a browser never sends to a server. */
const shareLinkOf = (dungeon: Dungeon, site: string): string =>
  `${site.replace(/#.*/s, '')}${SHARE_FRAGMENT}${packJson(JSON.parse(writeDungeon(dungeon)))}`;

const LOOPBACK = /^[a-z]+:\/\/(([^/]*\.)?localhost|127(\.\d+){3}|\[::1\]|0\.0\.0\.0)(:\d+)?(\/|$)/i;
const ONLY_HERE =
  'This address opens only on your computer. Others can paste the link on their own Undercroft, or you can send a file.';

/** It may stand in a short sentence, in brackets or in Markdown. */
export const isShareLink = (text: string): boolean =>
  text.includes(SHARE_FRAGMENT) &&
  /^\s*([^{<]{0,400}?<?[a-z]+:\/\/[^\s#]*)?#dungeon=/i.test(text.slice(0, SAFE_LENGTH));

/** What follows the link is no part of it, but mail may have broken it into lines. */
function unpackLink(text: string): unknown {
  const rest = text.slice(text.indexOf(SHARE_FRAGMENT) + SHARE_FRAGMENT.length);
  const first = orRefusal(() => ({ file: unpackJson(/^[\w-]*/.exec(rest)![0]) }));
  return isRefusal(first) ? unpackJson(/^[\w\s-]*/.exec(rest)![0]) : first.file;
}

export const shareLinkFormat: Format = {
  description: 'share links',
  recognises: ({ text }) => isShareLink(text),
  read({ text, title }) {
    const file = within('the link was not copied whole', () => unpackLink(text));
    return fromFileData(file, title);
  },
};

export const shareLinkExporter: Exporter = {
  id: 'link',
  label: 'Share link',
  purpose: 'The dungeon inside an address',
  extensions: ['.link'],
  settings: ['site'],
  prepare(dungeon, { site }) {
    const link = shareLinkOf(withArt(dungeon, undefined), site);
    const tooLong = `The link has ${link.length} characters. Some chat programs cut off links above ${SAFE_LENGTH}; a file is safer there.`;
    return {
      preview: link,
      notes: [
        ...(LOOPBACK.test(site) ? [ONLY_HERE] : []),
        ...(dungeon.art ? [WITHOUT_ART] : []),
        ...(link.length > SAFE_LENGTH ? [tooLong] : []),
      ],
      files: asOneFile(() => `${link}\n`),
    };
  },
};
