import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkDungeon } from '../../../src/analysis/dungeon/check.ts';
import { importFiles } from '../../../src/formats/read-many.ts';
import { intersects } from '../../../src/model/rects.ts';
import { spot, threeRooms } from '../../support/dungeons.ts';
import { anyLayout, example, exportJson, fileOf, hasSamples } from '../../support/formats.ts';
import { open, SAMPLES, showcase } from '../../support/formats.ts';

const forManyDungeons = (check) =>
  fc.assert(fc.asyncProperty(anyLayout, check), {
    seed: 5,
    numRuns: 25,
    examples: [[showcase()], [example('keep')]],
  });

const entitiesOf = (level) => level.layerInstances[0].entityInstances;
const fieldOf = (owner, name) => owner.fieldInstances.find((each) => each.__identifier === name);

function collect(value, key, found = []) {
  if (typeof value !== 'object' || value === null) return found;
  if (key in value) found.push(value[key]);
  for (const inner of Object.values(value)) collect(inner, key, found);
  return found;
}

test.skipIf(!hasSamples)('a project is valid against LDtk’s full schema', async () => {
  const { $schema: _draft, ...schema } = JSON.parse(
    readFileSync(`${SAMPLES}/ldtk/JSON_SCHEMA.json`, 'utf8'),
  );
  const validate = new Ajv({ strict: false }).compile(schema);
  await forManyDungeons(async (dungeon) => {
    validate(await exportJson('ldtk', dungeon));
    expect(validate.errors).toBeNull();
  });
  expect(validate({ ...(await exportJson('ldtk', showcase())), levels: [{}] })).toBe(false);
});

function expectSoundFields(owner, definitions, references) {
  expect(
    owner.fieldInstances.map(({ defUid, __identifier, __type }) => [defUid, __identifier, __type]),
  ).toEqual(definitions.map(({ uid, identifier, __type }) => [uid, identifier, __type]));
  for (const { __value, realEditorValues } of owner.fieldInstances) {
    expect(realEditorValues[0]?.params[0] ?? null).toEqual(__value?.entityIid ?? __value);
    if (__value?.entityIid) expect(references).toContainEqual(__value);
  }
}

test('a project keeps the rules that the schema cannot state', () =>
  forManyDungeons(async (dungeon) => {
    const project = await exportJson('ldtk', dungeon);
    const { defs, levels, dummyWorldIid: worldIid } = project;
    expect(project).toMatchObject({ jsonVersion: '1.5.3', customCommands: [] });
    const [uids, iids] = [collect(project, 'uid'), [...collect(project, 'iid'), worldIid]];
    const identifiers = levels.map(({ identifier }) => identifier);
    for (const ids of [uids, iids, identifiers]) expect(new Set(ids).size).toBe(ids.length);
    expect(Math.max(...uids)).toBeLessThan(project.nextUid);
    for (const iid of iids) expect(iid).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    for (const name of collect(project, 'identifier')) expect(name).toMatch(/^[A-Za-z_]\w*$/);

    const references = levels.flatMap((level) =>
      entitiesOf(level).map(({ iid }) => ({
        entityIid: iid,
        layerIid: level.layerInstances[0].iid,
        levelIid: level.iid,
        worldIid,
      })),
    );
    const boxes = levels.map((level) => ({
      x: level.worldX,
      y: level.worldY,
      width: level.pxWid,
      height: level.pxHei,
    }));
    expect(levels).toHaveLength(dungeon.rooms.length);
    levels.forEach((level, at) => {
      expect(boxes.filter((box) => intersects(box, boxes[at]))).toHaveLength(1);
      expect(level.useAutoIdentifier).toBe(false);
      expect(
        level.layerInstances.map(({ layerDefUid, levelId }) => [layerDefUid, levelId]),
      ).toEqual(defs.layers.map(({ uid }) => [uid, level.uid]));
      const { intGridCsv } = level.layerInstances[1];
      expect(intGridCsv).toHaveLength((level.pxWid * level.pxHei) / 256);
      expect([0, ...collect(defs.layers, 'value')]).toEqual(expect.arrayContaining(intGridCsv));
      expectSoundFields(level, defs.levelFields, references);
      for (const entity of entitiesOf(level)) {
        const definition = defs.entities.find(({ uid }) => uid === entity.defUid);
        expect(entity).toMatchObject({
          __identifier: definition.identifier,
          __grid: entity.px.map((pixels) => pixels / 16),
          __worldX: level.worldX + entity.px[0],
        });
        expectSoundFields(entity, definition.fieldDefs, references);
      }
    });
  }));

test('a project opens again as the same dungeon', () =>
  forManyDungeons(async (dungeon) => {
    const { dungeon: again, notes } = open(await exportJson('ldtk', dungeon));
    expect(again).toEqual(dungeon);
    expect(notes).toEqual([]);
  }));

test('edits made in LDtk come back', async () => {
  const project = await exportJson('ldtk', threeRooms());
  const [a, b, c] = project.levels;
  a.layerInstances[1].intGridCsv[7 + 1] = 2;
  a.layerInstances[1].intGridCsv[4 * 7 + 2] = 1;
  a.identifier = 'Guard_post';
  fieldOf(b, 'name').__value = 'Hall';
  entitiesOf(b).find(({ __identifier }) => __identifier === 'Treasure').px[0] += 16;
  fieldOf(
    entitiesOf(b).find(({ __identifier }) => __identifier === 'Enemy'),
    'speed',
  ).__value = 9;
  fieldOf(entitiesOf(c)[0], 'key').__value = null;
  c.worldY += 32;
  const { rooms, links } = open(project).dungeon;
  expect(rooms.map(({ name, y, rows }) => [name, y, rows.join(' ')])).toEqual([
    ['Guard post', 0, '#.... ....D ..... _.___'],
    ['Hall', 0, '...$. D.e.D .....'],
    ['C', 2, '..... D.... .....'],
  ]);
  expect(rooms[1].enemies).toMatchObject([{ x: 2, y: 1, speed: 9 }]);
  expect(links).toEqual(threeRooms().links.map(({ key: _key, ...link }) => link));
});

const edited = (name) => readFileSync(`tests/fixtures/maps/edited-export/${name}`, 'utf8');
const TWO = open(edited('two.dungeon.json')).dungeon;

test('the name, the notes and the locked tiles outlive the first level', async () => {
  const project = await exportJson('ldtk', { ...TWO, notes: 'Damp.' });
  const { dungeon, notes } = open({ ...project, levels: project.levels.slice(1) });
  expect(dungeon).toMatchObject({ name: 'Two', notes: 'Damp.', rooms: [TWO.rooms[1]], links: [] });
  expect(notes).toEqual([]);
  const released = JSON.parse(edited('linear.ldtk'));
  expect(open({ ...released, levels: released.levels.slice(1) }).notes[0]).toContain(
    'locked tiles',
  );
});

test('levels stand apart, whatever the layout or their depth', async () => {
  expect(open(edited('linear.ldtk')).dungeon).toEqual(TWO);
  const project = await exportJson('ldtk', example('keep'));
  const stacked = project.levels.map((each, worldDepth) => {
    return { ...each, worldX: 0, worldY: 0, worldDepth };
  });
  const { dungeon, notes } = open({ ...project, levels: stacked });
  expect(checkDungeon(dungeon).problems).toEqual([]);
  expect(dungeon.links).toEqual(example('keep').links);
  expect(notes).toEqual([expect.stringContaining('beside the rest')]);
});

test.each([
  ['ownintgrid', 'Left out the layer "Walls".'],
  ['ownfield', 'Left out the field "gold" of "Treasure".'],
])('what %s adds is named', (name, note) =>
  expect(open(edited(`${name}.ldtk`))).toMatchObject({ dungeon: TWO, notes: [note] }),
);

test('the designer’s own entities count only by our tags', async () => {
  const project = await exportJson('ldtk', TWO);
  const add = (__identifier, x, __tags = []) =>
    entitiesOf(project.levels[0]).push({ __identifier, __tags, px: [16 * x, 64] });
  ['Boss_music', 'Gate_switch', 'Health_hint'].forEach((name, at) => add(name, at + 1));
  expect(open(project)).toMatchObject({
    dungeon: TWO,
    notes: ['Left out the entities "Boss_music", "Gate_switch", "Health_hint".'],
  });
  add('Lurker', 4, ['enemy']);
  expect(open(project).dungeon.rooms[0].rows[3]).toBe('...e.');
});

test('a level keeps its id and its link from a copy, before or after it', () => {
  const project = JSON.parse(edited('dup.ldtk'));
  for (const levels of [project.levels, project.levels.toReversed()]) {
    const { rooms, links, exit } = open({ ...project, levels }).dungeon;
    expect(rooms.map(({ id, name }) => `${id} ${name}`)).toEqual(['a A', 'b B', 'r1 B2']);
    expect(links).toMatchObject([{ from: { room: 'a' }, to: { room: 'b' }, key: 'k1' }]);
    expect(exit.room).toBe('b');
  }
});

test('no text has a backslash, which LDtk would save as invalid JSON', async () => {
  const dungeon = {
    ...TWO,
    rooms: TWO.rooms.map((room) => ({ ...room, name: 'a\\b', notes: 'c\\n' })),
  };
  const project = await exportJson('ldtk', dungeon);
  expect(JSON.stringify(project)).not.toContain('\\');
  expect(open(project).dungeon).toEqual(dungeon);
});

/** The path of every field, without the numbers of lists. */
const pathsIn = (value, path = '') =>
  Array.isArray(value)
    ? value.flatMap((each) => pathsIn(each, path))
    : Object.entries(value instanceof Object ? value : {}).flatMap(([name, inner]) => [
        `${path}.${name}`,
        ...pathsIn(inner, `${path}.${name}`),
      ]);

test.skipIf(!hasSamples)('a project has every field that LDtk writes', async () => {
  const real = JSON.parse(readFileSync(`${SAMPLES}/ldtk/Typical_TopDown_example.ldtk`, 'utf8'));
  const ours = new Set(pathsIn(await exportJson('ldtk', { ...showcase(), notes: 'Damp.' })));
  const parents = new Set([...ours].map((path) => path.replace(/\.\w+$/, '')));
  const wanted = [...new Set(pathsIn(real))].filter((path) =>
    parents.has(path.replace(/\.\w+$/, '')),
  );
  expect(wanted.length).toBeGreaterThan(150);
  expect(wanted.filter((path) => !ours.has(path))).toEqual([]);
});

const level = (identifier, worldX, entityInstances = []) => ({
  identifier,
  worldX,
  worldY: 0,
  pxWid: 24,
  pxHei: 24,
  layerInstances: [
    { __type: 'Entities', entityInstances },
    {
      __identifier: 'Solid',
      __type: 'IntGrid',
      __cWid: 3,
      __cHei: 3,
      __gridSize: 8,
      layerDefUid: 1,
      intGridCsv: [1, 1, 1, 0, 0, 0, 1, 2, 1],
    },
  ],
});
const defs = {
  layers: [
    {
      uid: 1,
      intGridValues: [
        { value: 2, identifier: 'spikes' },
        { value: 1, identifier: null },
      ],
    },
  ],
};

test('levels that touch in a world are linked, also from files of their own', () => {
  const hero = { __identifier: 'Hero', px: [12, 16], __pivot: [0.5, 1], width: 8, height: 8 };
  const external = { identifier: 'East', layerInstances: null, externalRelPath: 'p/East.ldtkl' };
  const project = {
    defs,
    levels: [],
    worlds: [{ worldLayout: 'Free', levels: [level('West', 0, [hero]), external] }],
  };
  const files = [fileOf('East.ldtkl', level('East', 24)), fileOf('p.ldtk', project)];
  const [{ dungeon }, ...others] = importFiles(files, { Decoder: TextDecoder });
  expect(others).toEqual([]);
  expect(dungeon.rooms.map(({ x, rows }) => [x, rows.join(' ')])).toEqual([
    [0, '### ..D #^#'],
    [4, '### D.. #^#'],
  ]);
  expect(dungeon).toMatchObject({
    start: spot('r1', 1, 1),
    links: [{ from: spot('r1', 2, 1), to: spot('r2', 0, 1) }],
  });
  expect(() => open(project)).toThrow('level "East": it is in "p/East.ldtkl", which is missing');
});

test('levels too large for the limit are refused before they are laid out', () => {
  const vast = { ...level('Vast', 0), pxWid: 1e6, pxHei: 1e6 };
  expect(() => open({ defs, levels: [vast] })).toThrow('4 million cells');
});
