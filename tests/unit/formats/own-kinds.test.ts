import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readKit, writeKit } from '../../../src/formats/native/kit-file.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { partToExport } from '../../../src/formats/room-alone.ts';
import { withoutSecrets } from '../../../src/formats/tile-map/for-players.ts';
import { tileMapOf } from '../../../src/formats/tile-map/tile-map.ts';
import { EXPORTERS } from '../../../src/formats/write.ts';
import { DOOR_SORTS } from '../../../src/model/doors.ts';
import { setDoorWidth } from '../../../src/model/edit-door-width.ts';
import { changeKind, renameProperty } from '../../../src/model/edit-kinds.ts';
import { linkRooms, setDoorSort, turnLink } from '../../../src/model/edit-links.ts';
import { InputError } from '../../../src/model/input-error.ts';
import { kitOf } from '../../../src/model/kit.ts';
import { cistern, dungeonOf, room } from '../../support/dungeons.ts';
import {
  anyLayout,
  exportFiles,
  exportJson,
  exportText,
  hasSamples,
} from '../../support/formats.ts';
import {
  hasTiled,
  open,
  prepare,
  runTiled,
  SAMPLES,
  scratchFolder,
} from '../../support/formats.ts';

const AWKWARD = `Two\nlines, <b>"quoted"</b> & \\n a bell \u0007.`;

/** Names that clash with our own words and with each other, and text that is hard to carry. */
function awkward() {
  let dungeon = { ...cistern(), notes: AWKWARD };
  const change = (tile, fields) =>
    (dungeon = changeKind(dungeon, { ...kitOf(dungeon).kindOf(tile), ...fields }));
  dungeon = renameProperty(renameProperty(dungeon, 'K', 'armour', 'health'), 'K', 'speed', 'room');
  dungeon = renameProperty(dungeon, 'g', 'inscription', 'notes');
  change('v', {
    name: 'door',
    properties: [{ name: 'size 1', type: 'choice', value: '大', options: ['小', '大', 'a b'] }],
  });
  change('u', { name: 'Knight' });
  change('L', { name: '<溶岩>' });
  const rooms = dungeon.rooms.map((each) =>
    each.id === 'c'
      ? {
          ...each,
          notes: AWKWARD,
          enemies: [{ x: 3, y: 3, health: 9, damage: 8, speed: 7, cooldown: 6 }],
          things: [
            ...each.things,
            { x: 1, y: 1, notes: AWKWARD },
            { x: 0, y: 2, notes: 'It creaks.' },
          ],
        }
      : each,
  );
  return { ...dungeon, rooms };
}

const reopened = async (format, dungeon) => open(await exportText(format, dungeon));
const valuesOf = ({ properties }) =>
  Object.fromEntries(properties.map(({ name, value }) => [name, value]));
const layerOf = (map, name) => map.layers.find((layer) => layer.name === name);

describe.each(['tmj', 'tmx', 'ldtk'])('a .%s', (format) => {
  test.each([cistern, awkward])(
    'brings back kinds, door sorts, notes and properties (%#)',
    async (make) => {
      const { dungeon, notes } = await reopened(format, make());
      expect(writeDungeon(dungeon)).toBe(writeDungeon(make()));
      expect(notes).toEqual([]);
    },
  );

  test('brings back any sorts and widths of door', () =>
    fc.assert(
      fc.asyncProperty(
        anyLayout,
        fc.array(fc.noBias(fc.nat()), { minLength: 9, maxLength: 9 }),
        async (plain, dice) => {
          const dungeon = plain.links.reduce((made, { id }, at) => {
            const die = dice[at % dice.length];
            const sorted = DOOR_SORTS.reduce(
              (next, sort, bit) => setDoorSort(next, id, sort, (die & (1 << bit)) > 0),
              made,
            );
            try {
              return setDoorWidth(
                die & 16 ? turnLink(sorted, id) : sorted,
                id,
                1 + ((die >> 5) % 3),
              );
            } catch (error) {
              if (error instanceof InputError) return sorted;
              throw error;
            }
          }, plain);
          expect(writeDungeon((await reopened(format, dungeon)).dungeon)).toBe(
            writeDungeon(dungeon),
          );
        },
      ),
      { seed: 3, numRuns: 60 },
    ));
});

describe('in Tiled', () => {
  test('kinds are classes with typed properties, and water collides', async () => {
    const map = await exportJson('tmj', cistern());
    const knight = layerOf(map, 'Objects').objects.find(({ type }) => type === 'Knight');
    expect(valuesOf(knight)).toEqual({
      room: 'c',
      role: 'enemy',
      danger: 4,
      playsAs: 'ogre',
      armour: 5,
      speed: 0.5,
      weapon: 'mace',
    });
    expect(knight.properties.slice(-3).map(({ type }) => type)).toEqual(['int', 'float', 'string']);
    const { firstgid, tiles } = map.tilesets[1];
    const water = tiles.find(({ type }) => type === 'Water');
    expect(valuesOf(water)).toMatchObject({ role: 'gap', collides: true });
    expect(layerOf(map, 'Walls').data.filter((gid) => gid === firstgid + water.id)).toHaveLength(8);
  });

  test('edits to values, notes, terrain and doors come back', async () => {
    const map = await exportJson('tmj', cistern());
    const { objects } = layerOf(map, 'Objects');
    const set = (object, name, value) =>
      (object.properties = [
        ...object.properties.filter((each) => each.name !== name),
        { name, value },
      ]);
    const knight = objects.find(({ type }) => type === 'Knight');
    set(knight, 'armour', 2);
    set(knight, 'speed', 'fast');
    set(knight, 'notes', 'Asleep.');
    set(
      objects.find((object) => valuesOf(object).link === 'l5'),
      'from',
      'f',
    );
    set(
      objects.find((object) => valuesOf(object).link === 'l4'),
      'secret',
      false,
    );
    set(layerOf(map, 'Rooms').objects[1], 'purpose', 'boss');
    const pool = layerOf(map, 'Rooms').objects[1];
    const lava =
      map.tilesets[1].firstgid + map.tilesets[1].tiles.find(({ type }) => type === 'Lava').id;
    layerOf(map, 'Floor').data[(pool.y / 32) * map.width + pool.x / 32 + 1] = lava;
    objects.push({ id: 999, type: 'Moth', x: pool.x + 64, y: pool.y, width: 32, height: 32 });

    const { dungeon, notes } = open(map);
    expect(dungeon.rooms[2].things).toContainEqual({
      x: 3,
      y: 3,
      properties: { weapon: 'mace' },
      notes: 'Asleep.',
    });
    expect(notes).toEqual([expect.stringContaining('"speed" must be a number')]);
    expect(dungeon.rooms[1]).toMatchObject({
      purpose: 'boss',
      rows: expect.arrayContaining(['.LvD...']),
    });
    expect(dungeon.links[3].secret).toBeUndefined();
    expect(dungeon.links[4]).toMatchObject({
      oneWay: true,
      from: { room: 'f' },
      to: { room: 'd' },
    });
  });

  test.skipIf(!hasTiled).each(['tmj', 'tmx'])(
    'a .%s survives being saved by the real program',
    async (format) => {
      const folder = scratchFolder(await exportFiles(format, awkward()));
      for (const saved of ['json', 'tmx']) {
        runTiled(folder, 'tiled', '--export-map', saved, `map.${format}`, `out.${saved}`);
        expect(writeDungeon(open(readFileSync(join(folder, `out.${saved}`))).dungeon)).toBe(
          writeDungeon(awkward()),
        );
      }
    },
  );
});

describe('in LDtk', () => {
  const fieldOf = (owner, name) => owner.fieldInstances.find((each) => each.__identifier === name);
  const entityOf = (level, name) =>
    level.layerInstances[0].entityInstances.find((each) => each.__identifier === name);

  test('kinds are entities with fields, and IntGrid values', async () => {
    const { defs, levels } = await exportJson('ldtk', cistern());
    expect(defs.layers[1].intGridValues.slice(4).map(({ identifier }) => identifier)).toEqual([
      'water',
      'rug',
      'lava',
      'block',
    ]);
    expect(entityOf(levels[2], 'Knight').fieldInstances.slice(0, 3)).toMatchObject([
      { __identifier: 'armour', __type: 'Int', __value: 5 },
      { __identifier: 'speed', __type: 'Float', __value: 0.5, realEditorValues: [] },
      { __identifier: 'weapon', __type: 'LocalEnum.Knight_weapon', __value: 'mace' },
    ]);
    expect(['purpose', 'kept', 'notes'].map((name) => fieldOf(levels[0], name).__value)).toEqual([
      'Start',
      true,
      'It drips.',
    ]);
  });

  test('edited fields come back', async () => {
    const project = await exportJson('ldtk', cistern());
    fieldOf(entityOf(project.levels[2], 'Knight'), 'weapon').__value = 'sword';
    fieldOf(entityOf(project.levels[4], 'Door'), 'oneWay').__value = true;
    fieldOf(project.levels[0], 'kept').__value = false;
    const { rooms, links } = open(project).dungeon;
    expect(rooms[2].things).toContainEqual({ x: 3, y: 3, properties: { armour: 5 } });
    expect(links[3]).toMatchObject({ secret: true, oneWay: true, from: { room: 'e' } });
    expect(rooms[0].kept).toBeUndefined();
  });

  test.skipIf(!hasSamples)('the project is valid against the schema', async () => {
    const { $schema: _, ...schema } = JSON.parse(
      readFileSync(`${SAMPLES}/ldtk/JSON_SCHEMA.json`, 'utf8'),
    );
    const validate = new Ajv({ strict: false }).compile(schema);
    validate(await exportJson('ldtk', awkward()));
    expect(validate.errors).toBeNull();
  });
});

describe('for the table', () => {
  test('the players’ map has no secret door, and nothing that lies only behind one', () => {
    const whole = tileMapOf(cistern());
    const { dungeon, rows } = withoutSecrets(whole);
    expect(dungeon.rooms.map(({ id }) => id)).toEqual(['a', 'b', 'c', 'd', 'f']);
    expect(dungeon.rooms[1].rows[0]).toBe('.......');
    const pool = whole.dungeon.rooms[1];
    expect(rows.slice(0, pool.y).join('')).not.toContain('.');
  });

  test('a room that another door leads to stays, and a pocket behind a secret door is filled', () => {
    const rooms = [
      room('a', 0, 0, ['...', '...', '...']),
      room('b', 4, 0, ['....', '####', '$..$']),
      room('c', 0, 4, ['...', '...', '...']),
    ];
    const linked = [
      ['a', 'c'],
      ['a', 'b', { room: 'b', x: 0, y: 0 }],
      ['c', 'b', { room: 'b', x: 1, y: 2 }],
    ].reduce((made, ends) => linkRooms(made, ...ends), dungeonOf({ rooms }));
    const { dungeon } = withoutSecrets(tileMapOf(setDoorSort(linked, 'l3', 'secret', true)));
    expect(dungeon.rooms[1].rows).toEqual(['D...', '####', '####']);
    expect(dungeon.rooms).toHaveLength(3);
  });

  test('a tabletop sees across water, and not through a secret door', async () => {
    const scene = await exportJson('uvtt', cistern());
    const pool = tileMapOf(cistern()).dungeon.rooms[1];
    const within = ({ x, y }) => x > pool.x && x < pool.x + 7 && y > pool.y && y < pool.y + 5;
    expect(scene.line_of_sight.flat().filter(within)).toEqual([]);
    const secret = [
      { x: pool.x + 3, y: pool.y },
      { x: pool.x + 4, y: pool.y },
    ];
    expect(scene.line_of_sight).toContainEqual(secret);
    expect(scene.portals.map(({ bounds }) => bounds)).not.toContainEqual(secret);
  });

  test('the sheet prints notes and the designer’s names, as text', async () => {
    const sheet = await exportText('sheet', cistern());
    for (const words of [
      '&#60;years&#62;',
      'It drips.',
      'Knight (armour 5, speed 0.5, weapon mace)',
      '“Cursed.”',
      'Champion · 7 × 5',
      'Water; Lava',
      'a small key',
      '(secret)',
      'opens only from there',
    ])
      expect(sheet).toContain(words);
    expect(await exportText('sheet', awkward())).not.toMatch(/<b>|<溶/);
  });
});

test('a format that cannot carry something says so', () => {
  const { dungeon: guardRoom } = partToExport(cistern(), cistern().rooms[2]);
  const notes = Object.fromEntries(
    EXPORTERS.map(({ id }) => [
      id,
      prepare(id, id === 'minidungeons' ? guardRoom : cistern()).notes.join(' '),
    ]),
  );
  expect(notes.text).toMatch(
    /~ Water.*Left out:.*one-way doors, secret doors, shutters.*your kinds.*properties, notes/,
  );
  expect(notes.minidungeons).toMatch(/by their roles.*Left out:.*properties, notes/);
  expect(notes.png).toMatch(/Left out:.*properties, notes, the purposes of rooms/);
  expect(notes.uvtt).toMatch(/no secret doors.*Left out: one-way doors, shutters/);
  for (const id of ['tmj', 'tmx', 'ldtk', 'undercroft'])
    expect(notes[id]).not.toContain('Left out');
});

describe('a kit file', () => {
  test('holds the kinds and their order, as does a dungeon’s file', () => {
    const { kinds, palette } = cistern();
    expect(readKit(writeKit(cistern()))).toEqual({ kinds, palette });
    expect(readKit(writeDungeon(cistern()))).toEqual({ kinds, palette });
  });

  test.each([
    ['{"format": "undercroft-kit", "version": 2}', 'newer version'],
    [
      '{"format": "undercroft-kit", "version": 1, "kinds": [{"char": "x", "name": "Mud", "role": "wet"}]}',
      '"Mud": "wet" is not a role',
    ],
    ['{"format": "undercroft-kit", "version": 1, "kinds": 3}', '"kinds" must be a list'],
    ['{"format": "undercroft", "version": 1, "kinds": [1]}', 'no kinds'],
    ['[]', 'neither a kit'],
    ['{"format"', 'incomplete'],
  ])('is refused by its cause: %s', (text, cause) => expect(() => readKit(text)).toThrow(cause));

  test('opened as a map, says where it belongs', () =>
    expect(() => open(writeKit(cistern()))).toThrow('Load kit'));
});
