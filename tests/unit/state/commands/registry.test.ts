import { describe, expect, test } from 'vitest';
import { appliesAt } from '../../../../src/state/commands/command.ts';
import { allCommands } from '../../../../src/state/commands/registry.ts';
import { keyLabels, shortcutsOf } from '../../../../src/state/commands/shortcuts.ts';

const repeated = (names) => names.filter((name, index) => names.indexOf(name) !== index);

describe('the registry', () => {
  test('gives every command its own id', () => {
    expect(repeated(allCommands().map((command) => command.id))).toEqual([]);
  });

  test.each(['room', 'dungeon'])('has no two commands on one shortcut at %s scale', (scale) => {
    const commands = allCommands().filter((command) => appliesAt(command, scale));
    expect(repeated(commands.flatMap((command) => command.shortcuts ?? []))).toEqual([]);
  });

  test('holds only shortcuts that a key press can produce', () => {
    for (const shortcut of allCommands().flatMap((command) => command.shortcuts ?? [])) {
      const press = {
        key: shortcut.replace(/^(Mod\+|Alt\+|Shift\+)*/, '').replace('Space', ' '),
        code: '',
        ctrlKey: shortcut.includes('Mod+'),
        altKey: shortcut.includes('Alt+'),
        shiftKey: shortcut.includes('Shift+'),
      };
      expect(shortcutsOf(press)).toContain(shortcut);
    }
  });
});

test.each([
  ['Z on AZERTY', { key: 'z', code: 'KeyW', ctrlKey: true }, ['Mod+Z']],
  ['Cmd', { key: 'z', code: 'KeyZ', metaKey: true, shiftKey: true }, ['Mod+Shift+Z']],
  ['Caps Lock', { key: 'B', code: 'KeyB' }, ['B']],
  ['Cyrillic', { key: 'я', code: 'KeyZ', ctrlKey: true }, ['Mod+Z']],
  ['a shifted symbol', { key: '?', code: 'Slash', shiftKey: true }, ['?']],
  ['a shifted digit on AZERTY', { key: '2', code: 'Digit2', shiftKey: true }, ['2']],
  ['the top row of AZERTY', { key: 'é', code: 'Digit2' }, ['é', '2']],
])('reads %s', (_, press, shortcuts) => {
  expect(shortcutsOf(press)).toEqual(shortcuts);
});

test('tells the plus key from the plus between keys', () => {
  expect(keyLabels('Shift++')).toEqual(['Shift', '+']);
});
