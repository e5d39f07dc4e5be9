import { describe, expect, it } from 'vitest';
import { RoomAnalyser } from '../../../../src/analysis/room/analyser.ts';
import { WallStyle } from '../../../../src/analysis/room/wall-style.ts';
import { runSearch } from '../../../../src/evolve/search.ts';
import { sizeOf } from '../../../../src/model/grid.ts';
import {
  approaches,
  screens,
  sideRoom,
  zigzag,
} from '../../../../src/searches/room/motifs/at-doors.ts';
import { FEW_CELLS, RoomSearch } from '../../../../src/searches/room/room-search.ts';
import { aimlessnessFinder } from '../../../../src/searches/room/walls/aimlessness.ts';
import { faultsOf } from '../../../support/room-quality.mjs';
import { roomOf } from '../../../support/rooms.mjs';

function aimlessnessOf(rows) {
  const room = RoomAnalyser.of(rows);
  const style = new WallStyle(room.board, { x: 0, y: 0, ...sizeOf(rows) });
  return aimlessnessFinder(room)(style.read(room.layout.open));
}

describe('walls have a reason', () => {
  it('if they are mirrored and centred', () => {
    expect(aimlessnessOf(['.......', '.#...#.', 'D.....D', '.#...#.', '.......'])).toBe(0);
  });

  it('if they make players go round', () => {
    expect(aimlessnessOf(['..#....', '..#.#..', 'D.#.#.D', '..#.#..', '....#..'])).toBe(0);
  });

  it('but not if they are only half-turned', () => {
    expect(aimlessnessOf(['.......', '.##....', 'D.....D', '....##.', '.......'])).toBe(1);
  });
});

describe('motifs placed by the doors', () => {
  function drawn(motif, rows) {
    const search = new RoomSearch(
      { target: { rows, follow: 'free' }, axes: FEW_CELLS, profile: 'designer', seed: 1 },
      { aims: () => ({ motifs: [motif] }) },
    );
    return runSearch(search, 200)
      .filter(({ value }) => value.join().includes('#'))
      .map(({ value }) => value);
  }
  const ROOM = roomOf(15, 11, ['D', 14, 4]);

  it('put a screen in front of a door', () => {
    const rooms = drawn(screens, ROOM);
    expect(rooms).not.toEqual([]);
    for (const rows of rooms) expect(rows[4]).toMatch(/^[^#]+#[^#]{1,2}D$/);
  });

  it('flank the way in', () => {
    const rooms = drawn(approaches, ROOM);
    expect(rooms).not.toEqual([]);
    for (const rows of rooms) {
      expect(rows[4]).not.toContain('#');
      expect(rows.map((row) => row.at(-1)).join('')).toMatch(/#[^#]?D[^#]?#/);
    }
  });

  it.each([
    [7, 7],
    [5, 30],
    [30, 20],
  ])('fit a room of %ix%i', (width, height) => {
    const rows = roomOf(width, height, ['D', 2, 0], ['D', 0, height - 3]);
    for (const motif of [screens, approaches, zigzag, sideRoom]) {
      const rooms = drawn(motif, rows);
      expect(rooms).not.toEqual([]);
      expect(rooms.flatMap((room) => faultsOf(room, rows))).toEqual([]);
    }
  });
});
