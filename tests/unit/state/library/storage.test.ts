import 'fake-indexeddb/auto';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { writeDungeon } from '../../../../src/formats/native/write.ts';
import { blankDungeon } from '../../../../src/state/library/beginnings.ts';
import { draftOf } from '../../../../src/state/library/session.ts';
import { database } from '../../../../src/state/library/storage/database.ts';
import {
  erase,
  eraseLongDeleted,
  listEntries,
  loadEntry,
  markDeleted,
  saveDraft,
} from '../../../../src/state/library/storage/dungeons.ts';
import { nameOf, toEntry } from '../../../../src/state/library/storage/records.ts';
import {
  DAY_MS,
  listSnapshots,
  timesToKeep,
} from '../../../../src/state/library/storage/snapshots.ts';
import { dungeonIn, paintedArt } from '../../../support/art.ts';

const MINUTE = 60_000;

const draft = (name, writer, sequence, fields = {}) => ({
  version: 1,
  id: 'd',
  base: null,
  writer,
  sequence,
  savedAt: sequence,
  file: writeDungeon(blankDungeon(name)),
  ...fields,
});
const storedName = async () => nameOf(await loadEntry('d'));
const snapshotNames = async () => (await listSnapshots('d')).map(nameOf);

function failWritesTo(store, error) {
  const { put } = Object.getOwnPropertyDescriptors(IDBObjectStore.prototype);
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...values) {
    if (this.name === store) throw error;
    return put.value.apply(this, values);
  });
}

afterEach(async () => {
  vi.restoreAllMocks();
  const open = await database();
  for (const store of open.objectStoreNames) await open.clear(store);
});

describe('a save', () => {
  test('that arrives late does not replace a later one', async () => {
    await saveDraft(draft('second', 'a', 2));
    expect(await saveDraft(draft('first', 'a', 1))).toBe('a.2');
    expect(await storedName()).toBe('second');
  });

  test('wins over another writer only if it began from their work', async () => {
    const base = await saveDraft(draft('start', 'a', 1));
    const rivals = ['b', 'c'].map((writer) => saveDraft(draft(writer, writer, 1, { base })));
    expect(await Promise.all(rivals)).toEqual(['b.1', null]);
    expect(await saveDraft(draft('stale', 'a', 2, { base }))).toBeNull();
    expect(await storedName()).toBe('b');
  });

  test('of the very same content is no conflict', async () => {
    await saveDraft(draft('same', 'a', 1));
    expect(await saveDraft(draft('same', 'b', 1))).toBe('a.1');
  });

  test.each(['scrap', { version: 2 }])('never replaces the unreadable record %j', async (raw) => {
    await (await database()).put('dungeons', raw, 'd');
    expect(await saveDraft(draft('mine', 'a', 1))).toBeNull();
    expect((await loadEntry('d')).raw).toEqual(raw);
  });

  test('that fails halfway changes nothing', async () => {
    await saveDraft(draft('before', 'a', 1));
    failWritesTo('dungeons', new Error('disk fault'));
    const late = draft('after', 'a', 2, { savedAt: 10 * MINUTE });
    await expect(saveDraft(late)).rejects.toThrow('disk fault');
    expect([await storedName(), await snapshotNames()]).toEqual(['before', ['before']]);
  });

  test('goes ahead when only its snapshot does not fit', async () => {
    failWritesTo('snapshots', new DOMException('', 'QuotaExceededError'));
    await saveDraft(draft('tight', 'a', 1));
    expect([await storedName(), await snapshotNames()]).toEqual(['tight', []]);
  });

  test('brings a deleted dungeon back', async () => {
    await saveDraft(draft('one', 'a', 1));
    await markDeleted('d');
    expect(await loadEntry('d')).toBeUndefined();
    await saveDraft(draft('two', 'a', 2));
    expect(await storedName()).toBe('two');
  });
});

describe('snapshots', () => {
  test('are taken at first, every five minutes, and before a new writer’s work', async () => {
    for (const minute of [0, 1, 4, 6, 7])
      await saveDraft(draft(`at ${minute}`, 'a', minute, { savedAt: minute * MINUTE }));
    await saveDraft(draft('next sitting', 'b', 1, { base: 'a.7', savedAt: 8 * MINUTE }));
    expect(await snapshotNames()).toEqual(['at 7', 'at 6', 'at 0']);
  });

  test('keep their order when the clock is set back', async () => {
    await saveDraft(draft('one', 'a', 1, { savedAt: DAY_MS }));
    await saveDraft(draft('two', 'b', 1, { base: 'a.1' }));
    await saveDraft(draft('three', 'c', 1, { base: 'b.1' }));
    expect(await snapshotNames()).toEqual(['two', 'one']);
  });

  test('thin out with age, and the first stays', () => {
    const end = 40 * DAY_MS;
    let times = [];
    for (let time = 0; time < end; time += 5 * MINUTE) {
      const kept = timesToKeep([...times, time]);
      times = [...times, time].filter((each) => kept.has(each));
    }
    const within = (age) => times.filter((time) => time >= end - age).length;
    expect([within(50 * MINUTE), within(DAY_MS), within(14 * DAY_MS)]).toEqual([10, 17, 30]);
    expect([times[0], times.length]).toEqual([0, 31]);
  });
});

test('a deleted dungeon is erased with its snapshots after 30 days', async () => {
  await saveDraft(draft('old', 'a', 1));
  await markDeleted('d');
  const deletedAt = Date.now();
  const leftAfter = async (days) => {
    vi.spyOn(Date, 'now').mockReturnValue(deletedAt + days * DAY_MS);
    await eraseLongDeleted();
    return [(await listEntries({ isDeleted: true })).length, (await snapshotNames()).length];
  };
  expect(await leftAfter(29)).toEqual([1, 1]);
  expect(await leftAfter(31)).toEqual([0, 0]);
});

test.each([
  ['damaged', null],
  ['damaged', draft('x', 'a', 1, { savedAt: 1e300 })],
  ['damaged', draft('x', 'a', 1, { file: '{"format": "undercroft", "ver' })],
  ['newer', { version: 2 }],
  ['newer', draft('x', 'a', 1, { file: '{"format": "undercroft", "version": 99}' })],
])('record %# counts as %s', async (state, raw) =>
  expect((await toEntry('d', raw)).state).toBe(state),
);

describe('art', () => {
  const painted = (tile) => dungeonIn(paintedArt(['...', '...', '...'], [Array(9).fill(tile)]));
  const save = (dungeon, id, writer = id, base = null) =>
    saveDraft(draftOf(dungeon, { id, writer, base }));
  async function copiesOfPicture() {
    const open = await database();
    const all = [...(await open.getAll('dungeons')), ...(await open.getAll('snapshots'))];
    return JSON.stringify(all).split('data:image/png').length - 1;
  }

  test('a picture is stored once for all saves, snapshots and dungeons, until none needs it', async () => {
    const base = await save(painted(1), 'd');
    await save({ ...painted(1), name: 'Later' }, 'd', 'next sitting', base);
    await save(painted(2), 'other map');
    expect(await copiesOfPicture()).toBe(1);
    expect((await listSnapshots('d')).map(({ dungeon }) => dungeon)).toEqual([painted(1)]);
    await erase('d');
    expect((await loadEntry('other map')).dungeon).toEqual(painted(2));
    await erase('other map');
    expect(await (await database()).count('snapshots')).toBe(0);
  });

  test('a change of art alone is saved', async () => {
    await save(painted(3), 'd');
    await save(painted(4), 'd');
    expect((await loadEntry('d')).dungeon).toEqual(painted(4));
  });

  test('a record whose art is lost says so', async () => {
    await save(painted(5), 'd');
    await (await database()).clear('snapshots');
    expect(await loadEntry('d')).toMatchObject({
      state: 'damaged',
      cause: 'a part of its art is missing',
    });
  });
});
