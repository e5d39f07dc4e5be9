import { describe, expect, test } from 'vitest';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import {
  addKind,
  changeKind,
  mergeKit,
  moveInPalette,
  removeKind,
  renameProperty,
} from '../../../src/model/edit-kinds.ts';
import { kitOf } from '../../../src/model/kit.ts';
import { describeLosses } from '../../../src/model/losses.ts';
import { paletteOf } from '../../../src/model/palette.ts';
import { ROLES } from '../../../src/model/tiles.ts';
import { validateDungeon } from '../../../src/model/validate.ts';
import { cistern, dungeonOf, room, spot, threeRooms } from '../../support/dungeons.ts';

const changed = (dungeon, tile, fields) =>
  changeKind(dungeon, { ...kitOf(dungeon).kindOf(tile), ...fields });

describe('the palette', () => {
  const dungeon = dungeonOf({ rooms: [room('a', 0, 0, ['.w.', '...', '..$'])] });

  test('lists the kinds in use, and the designer’s enemies in place of ours', () => {
    expect(paletteOf(dungeon).join('')).toBe('.#$eD_w');
    expect(paletteOf(addKind(dungeon, { name: 'Moth', role: 'enemy' })).join('')).toBe('.#$D_Mw');
  });

  test('is stored only while its order is the designer’s', () => {
    const moved = moveInPalette(dungeon, 'w', -1);
    expect(moved.palette).toBe('.#$eDw_');
    expect(writeDungeon(moveInPalette(moved, 'w', 1))).toBe(writeDungeon(dungeon));
  });
});

test('a kind that is added and removed leaves the file as it was', () => {
  const added = addKind(threeRooms(), { char: 'e', name: 'Eel', role: 'enemy' });
  expect(added.kinds[0].char).toBe('E');
  expect(writeDungeon(removeKind(added, 'E', '.'))).toBe(writeDungeon(threeRooms()));
});

test('a removed thing leaves its ground, and says what went with it', () => {
  const after = removeKind(cistern(), 'g', '.');
  expect(after.rooms[2].rows[1]).toBe('..rrr..');
  expect(after.rooms[2].ground).toBeUndefined();
  expect(describeLosses(cistern(), after)).toBe('Removed notes or properties of 1 thing.');
});

test('a successor keeps the notes, and a removed ground goes from under things', () => {
  expect(removeKind(cistern(), 'g', '$').rooms[2].things[0]).toEqual({
    x: 3,
    y: 1,
    notes: 'Cursed.',
  });
  expect(removeKind(cistern(), 'r', '.').rooms[2].ground).toBeUndefined();
});

test('any removal and any change of role leaves a valid dungeon', () => {
  const own = cistern().kinds.filter(({ builtIn }) => !builtIn);
  for (const { char } of own) {
    for (const role of ROLES) validateDungeon(changed(cistern(), char, { role }));
    for (const other of ['.', '#', ...own.map((kind) => kind.char)].filter(
      (tile) => tile !== char,
    )) {
      const after = removeKind(cistern(), char, other);
      validateDungeon(after);
      expect(paletteOf(after)).not.toContain(char);
    }
  }
});

test('what would break the dungeon is refused by name', () => {
  const onRug = { ...cistern(), start: spot('c', 2, 0) };
  expect(() => changed(onRug, 'r', { role: 'solid' })).toThrow('in Guard room');
  expect(() => removeKind(onRug, 'r', '~')).toThrow('in Guard room');
  expect(() => removeKind(onRug, '#', '.')).toThrow('"Wall" cannot be removed');
  expect(() => renameProperty(onRug, 'K', 'armour', 'speed')).toThrow(
    'two properties are called "speed"',
  );
});

test('a renamed property keeps its values, and a dropped one is told', () => {
  expect(renameProperty(cistern(), 'K', 'armour', 'plate').rooms[2].things[1].properties).toEqual({
    plate: 5,
    weapon: 'mace',
  });
  const fewer = changed(cistern(), 'K', {
    properties: kitOf(cistern()).kindOf('K').properties.slice(1),
  });
  expect(describeLosses(cistern(), fewer)).toBe('Removed notes or properties of 1 thing.');
});

test('a kit updates the kinds of the same name, and adds the rest without changing a tile', () => {
  const own = [
    { char: 'K', name: 'Keg', role: 'prop' },
    {
      char: 'x',
      name: 'Moth',
      role: 'enemy',
      properties: [{ name: 'wings', type: 'integer', value: 2 }],
    },
  ];
  const dungeon = dungeonOf({ kinds: own, rooms: [room('a', 0, 0, ['K..', '.x.', '...'])] });
  const merged = mergeKit(dungeon, cistern());
  const { kindOf, all } = kitOf(merged);
  expect(merged.rooms).toEqual(dungeon.rooms);
  expect(kindOf('K')).toEqual(own[0]);
  expect(kindOf('x')).toMatchObject({ playsAs: 'wizard', properties: own[1].properties });
  expect(all.filter(({ name }) => ['Knight', 'Moth', 'Rat'].includes(name))).toHaveLength(3);
  expect(mergeKit(merged, cistern())).toEqual(merged);
});
