import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromFileData } from '../../../src/formats/native/read.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { importFiles } from '../../../src/formats/read-many.ts';
import { zip } from '../../../src/formats/zip.ts';
import { EDD_DUNGEON, eddRoom, GRAPH, ZELDA } from '../../support/foreign-files.ts';
import { exportText, fileOf, showcase } from '../../support/formats.ts';

const RUNS = Number(process.env['FUZZ_RUNS'] ?? 150);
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
];

const ours = async (format) => (await exportText(format, showcase())).replace(/\n\s+/g, '');
const foreign = async (format) => (await ours(format)).replaceAll('undercroft', 'other');

const FILES = {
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

/** Tells whether it opened. Any other error than a refusal fails the test. */
function opens(content, beside = []) {
  const outcome = importFiles([...beside, fileOf('map_1.xml', content)], {
    Decoder: TextDecoder,
  }).at(-1);
  if (outcome.refusal) expect(outcome.refusal).toMatch(/^map_1\.xml[^\n]{5,600}$/);
  else expect(fromFileData(JSON.parse(writeDungeon(outcome.dungeon)), '')).toEqual(outcome.dungeon);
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
  fc.assert(property, { seed: 11, numRuns: RUNS });
  expect(outcomes.size).toBe(2);
});

test.each(Object.entries(FILES).filter(([, text]) => /^[<{h/]/.test(text)))(
  '%s, cut short, is refused',
  (_, text) => {
    const length = fc.noBias(fc.integer({ min: 1, max: text.trimEnd().length - 1 }));
    fc.assert(
      fc.property(length, (end) => !opens(text.slice(0, end))),
      { seed: 11, numRuns: 40 },
    );
  },
);

test('a zip archive with changed bytes opens or is refused', () => {
  const archive = zip([fileOf('a.txt', FILES.text)]);
  const change = fc.noBias(fc.tuple(fc.nat(archive.length - 1), fc.nat(255)));
  const outcomes = new Set();
  fc.assert(
    fc.property(change, ([at, byte]) => void outcomes.add(opens(archive.with(at, byte)))),
    { seed: 11, numRuns: RUNS },
  );
  expect(outcomes.size).toBe(2);
});
