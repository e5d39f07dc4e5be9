import fc from 'fast-check';
import { anyDungeon, dungeonOf, openSpots, pick, spot } from './dungeons.ts';

const SIDE = 12;

/**
 * A dungeon of bare rooms from its doors, as [from, to, fields], and its keys, as [room, id]. An id
 * that begins with "s" is a small key's. It leads from the room "start" to the room "exit".
 */
export function plan(doors, keys = []) {
  const ids = [...new Set(['start', 'exit', ...doors.flatMap(([from, to]) => [from, to])])];
  const used = new Map(ids.map((id) => [id, 0]));
  const doorIn = (id) => spot(id, used.set(id, used.get(id) + 1).get(id) - 1, 0);
  const links = doors.map(([from, to, fields], at) => ({
    id: `l${at + 1}`,
    from: doorIn(from),
    to: doorIn(to),
    ...fields,
  }));
  return dungeonOf({
    start: spot('start', 0, 2),
    exit: spot('exit', 0, 2),
    rooms: ids.map((id, at) => {
      const width = Math.max(SIDE, used.get(id));
      const rows = ['D'.repeat(used.get(id)), '', ''].map((row) => row.padEnd(width, '.'));
      return { id, name: id, x: 0, y: 5 * at, rows };
    }),
    links,
    keys: keys.map(([id, key], at) => ({
      id: key,
      ...spot(id, at % SIDE, 1),
      ...(key.startsWith('s') && { small: true }),
    })),
  });
}

/** Plans of up to seven rooms, all joined, with small and kept keys and one-way doors. */
export const anyPlan = fc
  .record({
    parents: fc.array(fc.nat(), { minLength: 2, maxLength: 6, size: 'max' }),
    loops: fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 4 }),
    sorts: fc.array(fc.tuple(fc.nat(9), fc.nat(5)), { minLength: 10, maxLength: 10 }),
    smallKeys: fc.array(fc.nat(), { maxLength: 4, size: 'max' }),
    keptKeys: fc.tuple(fc.nat(), fc.nat()),
  })
  .map(({ parents, loops, sorts, smallKeys, keptKeys }) => {
    const ids = ['start', ...parents.slice(1).map((_, at) => `room ${at + 1}`), 'exit'];
    const pairs = [
      ...parents.map((parent, at) => [ids[parent % (at + 1)], ids[at + 1]]),
      ...loops.map((ends) => ends.map((end) => pick(ids, end))),
    ].filter(([from, to]) => from !== to);
    const locks = [{ smallKey: true }, { smallKey: true }, { smallKey: true }, { key: 'k1' }];
    const doors = pairs.map((pair, at) => {
      const [lock, way] = sorts[at];
      const keys = lock === 4 ? { key: 'k2', smallKey: way === 1 } : locks[lock];
      return [...pair, { ...keys, oneWay: way === 0 }];
    });
    const early = ids.slice(0, -1);
    return plan(doors, [
      ...smallKeys.map((place, at) => [pick(early, place), `s${at + 1}`]),
      ...keptKeys.map((place, at) => [pick(early, place), `k${at + 1}`]),
    ]);
  });

/** Like `anyDungeon`, with its walls and pockets, but with doors of every sort. */
export const anyDungeonWithDoors = fc
  .tuple(
    anyDungeon,
    fc.array(fc.nat(7), { minLength: 9, maxLength: 9 }),
    fc.array(fc.nat(), { maxLength: 2 }),
  )
  .map(([dungeon, sorts, smallKeys]) => {
    const links = dungeon.links.slice(0, 6).map(({ key, ...link }, at) => {
      const sort = [{ smallKey: true }, { oneWay: true }, { shutter: true }, { key }][sorts[at]];
      return { ...link, ...sort };
    });
    const keys = [
      ...dungeon.keys.filter(({ id }) => links.some(({ key }) => key === id)),
      ...smallKeys.map((place, at) => ({
        id: `s${at + 1}`,
        ...pick(openSpots(dungeon), place),
        small: true,
      })),
    ];
    return { ...dungeon, links, keys };
  });
