import fc from 'fast-check';
import { NODE_TYPES } from '../../src/model/mission.ts';

/** The start, the end and then these types, with edges written as "0-2 2-1". */
export const missionOf = (types, edges) => ({
  nodes: ['start', 'end', ...types].map((type) => ({ type })),
  edges: edges.split(' ').map((edge) => edge.split('-').map(Number)),
});

export const completeEdges = (count) =>
  Array.from({ length: count }, (_, a) => Array.from({ length: a }, (_, b) => `${b}-${a}`))
    .flat()
    .join(' ');

export const skirmishes = (count) => Array(count).fill('skirmish');

const anyType = fc.oneof(
  fc.constantFrom(...NODE_TYPES.slice(2)),
  fc.constantFrom('locked-door', 'lever-gate', 'skirmish'),
);

/** Connected, and rich in locks and loops. Each node is named by its index. */
export const anyMission = fc
  .tuple(
    fc.array(fc.tuple(anyType, fc.nat(), fc.boolean()), { maxLength: 14, size: 'max' }),
    fc.nat(),
    fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 6 }),
  )
  .map(([inner, endParent, extra]) => {
    const count = inner.length + 2;
    const skipEnd = (index) => (index === 0 ? 0 : index + 1);
    const pairs = [
      ...inner.map(([, parent], at) => [skipEnd(parent % (at + 1)), at + 2]),
      [skipEnd(endParent % (count - 1)), 1],
      ...extra.map(([a, b]) => [a % count, b % count]).filter(([a, b]) => a !== b),
    ];
    const edges = new Map(pairs.map((edge) => [edge.toSorted((a, b) => a - b).join(), edge]));
    const nodes = [
      { type: 'start' },
      { type: 'end' },
      ...inner.map(([type, , holdsKey]) => ({ type, holdsKey })),
    ];
    return {
      nodes: nodes.map((node, at) => ({ ...node, name: `${at}` })),
      edges: [...edges.values()],
    };
  });
