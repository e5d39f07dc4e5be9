import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { bitmapOf } from '../../../src/formats/art/pictures.ts';
import { decodePng } from '../../../src/formats/art/png.ts';
import { fromFileData } from '../../../src/formats/native/read.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { importFiles } from '../../../src/formats/read-many.ts';
import { orRefusal } from '../../../src/formats/refusals.ts';
import { zip } from '../../../src/formats/zip.ts';
import { dungeonIn, numberedSheet, paintedArt } from '../../support/art.ts';
import { EDD_DUNGEON, eddRoom, GRAPH, ZELDA } from '../../support/foreign-files.ts';
import { exportText, fileOf, open as openText, showcase } from '../../support/formats.ts';

/** `npm run fuzz` runs at length, from a new seed. FUZZ_SEED repeats a run. */
const IS_LONG = import.meta.env.MODE === 'long';
const RUNS = Number(process.env['FUZZ_RUNS'] ?? (IS_LONG ? 5000 : 80));
const SEED = Number(process.env['FUZZ_SEED'] ?? (IS_LONG ? Date.now() % 1e9 : 11));
const SLOWEST_MS = 5000;
const MOST_MEGABYTES = 1024;

if (IS_LONG) vi.setConfig({ testTimeout: 3_600_000 });

/** Only the long run minds the clock. */
function check(property) {
  let start = 0;
  const timed = property
    .beforeEach(() => void (start = performance.now()))
    .afterEach(() => IS_LONG && expect(performance.now() - start).toBeLessThan(SLOWEST_MS));
  void fc.assert(timed, { seed: SEED, numRuns: RUNS });
  expect(process.resourceUsage().maxRSS / 1024).toBeLessThan(MOST_MEGABYTES);
}

const PIECES = [
  '',
  'null',
  '0',
  '-1',
  '70',
  '1e999',
  '0.5',
  '4294967295',
  '-99999999',
  '[]',
  '{}',
  '""',
  '"a"',
  '"__proto__"',
  'true',
  '\n',
  '"',
  ' ',
  ',',
  'D',
  '\n\n',
  '/*',
  '['.repeat(5000),
  '<a>'.repeat(5000),
];

const ours = async (format) => (await exportText(format, showcase())).replace(/\n\s+/g, '');
const foreign = async (format) => (await ours(format)).replaceAll('undercroft', 'other');

const fixture = (path) => readFileSync(`tests/fixtures/${path}`, 'utf8');
const ART = paintedArt(['###', '#.#', '###'], [[1, 2, 3, 4, 5, 6, 7, 8, 9]]);

const FILES = {
  'our own file': fixture('released/file-2.dungeon.json').replace(/\n\s*/g, ''),
  'our own file with art': writeDungeon(dungeonIn(ART)).replace(/\n\s*/g, ''),
  'a One Page Dungeon': JSON.stringify(JSON.parse(fixture('maps/watabou/cistern.json'))),
  'rooms of text': `Hall\n${fixture('maps/text/size-line.txt')}\n${fixture('maps/text/ragged.txt')}s = bat\n`,
  MiniDungeons: 'XXXXX\nXH  X\nX M X\nX  eX\nXXXXX\n',
  'our .tmj': await ours('tmj'),
  'our .tmx': await ours('tmx'),
  'our .ldtk': await ours('ldtk'),
  'a .tmj': await foreign('tmj'),
  'a .tmx': await foreign('tmx'),
  'an .ldtk': await foreign('ldtk'),
  'a link': await ours('link'),
  text: await ours('text'),
  CSV: 'Title\n1,1,1,1\n1,0,7,-1\n1,0,0,1\n1,1,1,1\n',
  'a .map': '1004\n0300\n2051\n',
  'an EDD room': eddRoom('a', 0),
  'an EDD dungeon': EDD_DUNGEON,
  Zelda: ZELDA,
  'a graph': GRAPH,
};
const BESIDE = [fileOf('room-a_1.xml', eddRoom('a', 2)), fileOf('room-b_1.xml', eddRoom('b', 0))];

/** An empty text means the same as none, and is not saved. */
const asSaved = (dungeon) =>
  JSON.parse(JSON.stringify(dungeon), (name, value) =>
    value === '' && ['notes', 'palette'].includes(name) ? undefined : value,
  );

/** Tells whether it opened. Any other error than a refusal fails the test. */
function opens(content, beside = []) {
  const outcome = importFiles([...beside, fileOf('map_1.xml', content)], {
    Decoder: TextDecoder,
  }).at(-1);
  if (outcome.refusal) expect(outcome.refusal).toMatch(/^map_1\.xml[^\n]{5,600}$/);
  else
    expect(asSaved(fromFileData(JSON.parse(writeDungeon(outcome.dungeon)), ''))).toEqual(
      asSaved(outcome.dungeon),
    );
  return !outcome.refusal;
}

test.each(Object.entries(FILES))('%s, mangled, opens or gets a one-line refusal', (_, text) => {
  const tokens = text.match(/"(?:\\.|[^"\\])*"|-?\d+|[^]/g);
  // Most changes go to values, so that they get past the syntax and reach the reader.
  const values = [...tokens.keys()].filter(
    (at) => /^[-\d"tfn]/.test(tokens[at]) && tokens[at + 1] !== ':',
  );
  const place = fc.oneof(
    { weight: 1, arbitrary: fc.nat(tokens.length - 1) },
    { weight: 5, arbitrary: fc.constantFrom(0, ...values) },
  );
  const piece = fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(...tokens));
  const changes = fc.noBias(fc.array(fc.tuple(place, piece), { maxLength: 4 }));
  const outcomes = new Set();
  const property = fc.property(changes, (list) => {
    const mangled = [...tokens];
    for (const [at, next] of list)
      mangled[at] =
        tokens[at][0] === '"' && text[0] === '<' ? `"${next.replaceAll('"', '')}"` : next;
    outcomes.add(opens(mangled.join(''), text === EDD_DUNGEON ? BESIDE : []));
  });
  check(property);
  expect(outcomes.size).toBe(2);
});

test.each(Object.entries(FILES).filter(([, text]) => /^[<{h/]/.test(text)))(
  '%s, cut short, is refused',
  (_, text) => {
    const length = fc.noBias(fc.integer({ min: 1, max: text.trimEnd().length - 1 }));
    fc.assert(
      fc.property(length, (end) => !opens(text.slice(0, end))),
      { seed: SEED, numRuns: RUNS / 4 },
    );
  },
);

test('a zip archive with changed bytes opens or is refused', () => {
  const archive = zip([fileOf('a.txt', FILES.text)]);
  const change = fc.noBias(fc.tuple(fc.nat(archive.length - 1), fc.nat(255)));
  const outcomes = new Set();
  check(fc.property(change, ([at, byte]) => void outcomes.add(opens(archive.with(at, byte)))));
  expect(outcomes.size).toBe(2);
});

/** With right checksums, so that a change reaches the decoder. */
function withChecksums(png) {
  for (let at = 8; at + 12 <= png.length;) {
    const end = at + 8 + png.readUInt32BE(at);
    if (end + 4 <= png.length) png.writeUInt32BE(crc32(png.subarray(at + 4, end)), end);
    at = end + 4;
  }
  return png;
}

test('a PNG with changed bytes is decoded or refused', () => {
  const png = Buffer.from(numberedSheet(2, 2).url.split(',')[1], 'base64');
  const place = fc.oneof(fc.integer({ min: 16, max: 28 }), fc.nat(png.length - 1));
  const changes = fc.noBias(
    fc.array(fc.tuple(place, fc.oneof(fc.nat(8), fc.nat(255))), { maxLength: 3 }),
  );
  const outcomes = new Set();
  const property = fc.property(changes, (list) => {
    const mangled = Buffer.from(png);
    for (const [at, byte] of list) mangled[at] = byte;
    const { refusal, data, width, height } = orRefusal(() =>
      decodePng(withChecksums(mangled), 'a'),
    );
    if (refusal) expect(refusal).toMatch(/^the picture "a" is [^\n]+$/);
    else expect(data).toHaveLength(4 * width * height);
    outcomes.add(Boolean(refusal));
  });
  check(property);
  expect(outcomes.size).toBe(2);
});

test('a picture cannot get round the limit on pixels by stating a smaller size', () =>
  expect(() => bitmapOf({ ...numberedSheet(2, 2), width: 1 })).toThrow('larger than is stated'));

const deep = (open, close, depth) => open.repeat(depth) + close.repeat(depth);
const nested = (depth) =>
  FILES['our own file'].replace('{', `{"more":${deep('[', ']', depth - 1)},`);

test('nesting is refused beyond its limit, wherever JSON or XML comes in', () => {
  expect(opens(nested(100))).toBe(true);
  const link = `#dungeon=${Buffer.from(deflateSync(nested(5000))).toString('base64url')}`;
  const tmx = FILES['a .tmx'].replace('</map>', `${deep('<a b="/>">', '</a>', 5000)}</map>`);
  for (const text of [nested(101), nested(1e6), link, tmx])
    expect(() => openText(text)).toThrow(/^[^\n]+: nested deeper than the limit of 100$/);
  expect(() => openText(`[${'[],'.repeat(2e6)}[]]`)).toThrow('2 million lists and objects');
  expect(() => openText(`<map>${'<a/>'.repeat(1e6)}</map>`)).toThrow('1 million elements');
});
