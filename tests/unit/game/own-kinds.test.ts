import { describe, expect, test } from 'vitest';
import { Adventure } from '../../../src/game/adventure.ts';
import { reviewLevel } from '../../../src/game/review.ts';
import { tracePersonas } from '../../../src/game/trace.ts';
import { cistern, spot, withCloset } from '../../support/dungeons.ts';

const { kinds } = cistern();
const level = (rows, more) => ({ rows, start: { x: 0, y: 0 }, exit: { x: 6, y: 2 }, ...more });

test('kinds play as the monsters picked for them', () => {
  const own = level(['..B..g.', '.r.Lv..', 'u..K.L.'], { kinds });
  expect(tracePersonas(own)).toEqual(tracePersonas(level(['..#..$.', '...^w..', '...o.^.'])));
});

test('a gap stops walkers and not sight', () => {
  const woundsBehind = (tile) =>
    reviewLevel(
      level(['.......', `......${tile}`, '.......', tile.repeat(7), '.....v.'], { kinds }),
    ).accounts.R.wounds;
  expect(woundsBehind('B')).toEqual([]);
  expect(woundsBehind('~').map(({ actor }) => actor)).toContain('v');
});

/** Walks by the compass, and returns the last moment with all that was said on the way. */
function walk(dungeon, start, moves) {
  const adventure = new Adventure({ dungeon, start, goal: null, hitPoints: 50 });
  let moment = adventure.begin();
  const said = [...moment.story];
  for (const move of moves) {
    const result = adventure.move(moment, 'NESW'.indexOf(move));
    if (typeof result === 'string') said.push(result);
    else said.push(...(moment = result).story);
  }
  return { moment, said: said.join(' ') };
}

describe('doors in play', () => {
  test('a small key opens one door, which stays open', () => {
    const { said, moment } = walk(withCloset(), spot('a', 2, 0), 'SSSNSNNEEE');
    expect(said.match(/used up a small key/g)).toHaveLength(1);
    expect(said.match(/entered Closet/g)).toHaveLength(2);
    expect(said).toMatch(/It needs a small key\.$/);
    expect([moment.room, moment.keys]).toEqual(['a', []]);
  });

  test('a one-way door cannot be passed back', () => {
    const { said, moment } = walk(cistern(), spot('d', 0, 1), 'WE');
    expect([moment.room, said]).toEqual(['f', expect.stringContaining('only from the other side')]);
  });

  test('a shutter opens when its room’s enemies are dead', () => {
    const dungeon = { ...cistern(), links: cistern().links.map(({ key: _key, ...link }) => link) };
    expect(walk(dungeon, spot('c', 3, 4), 'S').said).toContain(
      'shutter stays down while there is 1 enemy',
    );
    const fight = walk(dungeon, spot('c', 3, 4), 'NNSSSSS');
    expect(fight.said).toMatch(/killed the knight.*entered Sluice/);
  });

  test('a secret door is found from beside it', () => {
    expect(walk(cistern(), spot('b', 1, 0), '').moment.found).toEqual([]);
    expect(walk(cistern(), spot('b', 1, 0), 'E').said).toContain('You found a secret door.');
  });

  test('a wide door is crossed in the lane that the hero takes, and water is named', () => {
    expect(walk(cistern(), spot('a', 3, 2), 'E').moment.scene.hero).toEqual({ x: 0, y: 3 });
    expect(walk(cistern(), spot('b', 1, 1), 'E').said).toContain('The water is in the way.');
  });
});
