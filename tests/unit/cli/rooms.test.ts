import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runSearch } from '../../../src/evolve/search.ts';
import { RoomSearch } from '../../../src/searches/room/room-search.ts';
import reference from '../../fixtures/edd-rooms.json';
import { expectRefusal, runBuilt, sharedFolder } from '../../support/cli.ts';
import { axesOf, MIXED } from '../../support/rooms.mjs';

const folder = sharedFolder();

const [example] = reference.rooms;
const files = {
  'mixed.txt': MIXED,
  'room.txt': example.rows,
  'target.txt': example.target,
  'small.txt': ['...', 'D..', '...'],
  'shut.txt': ['...', '.e.', '..$'],
};
for (const [name, rows] of Object.entries(files))
  writeFileSync(join(folder, name), rows.join('\n'));

const undercroft = (line) => runBuilt(folder, line);

describe('the built command line', () => {
  it('analyses a room against a target', () => {
    const result = JSON.parse(
      undercroft('analyze room.txt --target target.txt --profile reference --json').stdout,
    );
    expect(result).toMatchObject({
      feasible: true,
      counts: example.counts,
      patternMap: example.patternMap,
    });
    expect(result.fitness).toBeCloseTo(example.fitness, 6);
    expect(undercroft('analyze room.txt').stdout).toMatch(/Symmetry \(symmetry\) +0\.\d\d/);
  });

  it('suggests what the core does for the same seed, and writes each room', () => {
    const result = JSON.parse(
      undercroft('suggest mixed.txt --x meso --bins 3 --seed 7 --evaluations 2500 --out out --json')
        .stdout,
    );
    const search = new RoomSearch({
      target: { rows: MIXED },
      axes: axesOf('meso', 'symmetry', 3),
      profile: 'designer',
      seed: 7,
    });
    const elites = runSearch(search, 2500).map(({ cell, value, fitness }) => ({
      cell,
      rows: value,
      fitness,
    }));
    expect(result).toMatchObject({ target: MIXED, evaluations: 2500, elites });
    expect(readdirSync(join(folder, 'out'))).toHaveLength(elites.length);
    expect(readFileSync(join(folder, 'out/room-0-0.txt'), 'utf8')).toBe(
      `${elites[0].rows.join('\n')}\n`,
    );
  });

  it.each([
    ['suggest missing.txt', 'no such file'],
    ['suggest mixed.txt --bins 11', 'from 2 to 10'],
    ['suggest mixed.txt --x beauty', 'symmetry, similarity'],
    ['suggest mixed.txt --room z', 'no room "z"'],
    ['suggest shut.txt --profile reference', 'needs a door'],
    ['suggest small.txt --evaluations 9 --out mixed.txt', 'cannot write'],
    ['analyze mixed.txt --target small.txt', 'the same size'],
    ['sugest', 'unknown command'],
  ])('refuses "%s" in one line', (line, cause) => {
    expectRefusal(undercroft(line), cause);
  });
});
