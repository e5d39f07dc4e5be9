import { describe, expect, test } from 'vitest';
import { parseMiniDungeons } from '../../../src/formats/minidungeons.ts';
import { readActions } from '../../../src/game/actions.ts';
import { tracePersonas, traceTurns } from '../../../src/game/trace.ts';
import reference from '../../fixtures/md2-traces.json';

test('the reference set is whole', () => {
  expect(reference.cases).toHaveLength(62);
});

describe.each(reference.cases)('$id: $name', ({ level: lines, actions, turns, personas }) => {
  const level = parseMiniDungeons(lines.join('\n'));

  test("agrees with the authors' simulator turn by turn", () => {
    expect(traceTurns(level, readActions(actions, lines[0].length, lines.length))).toEqual(turns);
  });

  test('agrees for each persona', () => {
    expect(tracePersonas(level)).toEqual(personas);
  });
});
