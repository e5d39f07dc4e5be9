import type { Random } from '../../evolve/random.ts';
import { neighbourLists } from '../../model/graph.ts';
import { START_NODE, type MissionEdge } from '../../model/mission.ts';
import { reachedWithout, type Lock } from './locks.ts';
import type { Survey } from './survey.ts';

/** What a cell of the grid is for. */
export type Site =
  | { readonly use: 'node' | 'hall'; readonly node: number }
  | { readonly use: 'key'; readonly lock: number }
  | { readonly use: 'passage' };

interface Way {
  readonly ends: MissionEdge;
  /** The lock, by its index, on the door at each end. */
  readonly locks: readonly [number | undefined, number | undefined];
  /** The edge of the mission that it stands for. */
  readonly edge?: MissionEdge;
}

/** The sites that a mission needs and the ways between them. A node's site has the node's index. */
export interface CellGraph {
  readonly sites: readonly Site[];
  readonly ways: readonly Way[];
}

const OPEN = [undefined, undefined] as const;
const SIDES_OF_CELL = 4;

/** The cells, beyond the first, that a node with so many links needs. */
export const extraCells = (degree: number): number => Math.max(0, Math.ceil(degree / 2) - 2);

export const neighboursOfSites = ({ sites, ways }: CellGraph): number[][] =>
  neighbourLists(
    sites.length,
    ways.map(({ ends }) => ends),
  );

/**
 * A lock bars every door that can be reached without passing it. A door takes one key, so where
 * two locks bar the same one, a passage gives each its own.
 */
export function cellGraphOf(surveyed: Survey, locks: readonly Lock[]): CellGraph {
  const { nodes, edges } = surveyed.mission;
  const sites = nodes.map((_, node): Site => ({ use: 'node', node }));
  const barriers = new Map(
    locks.map(({ node }, lock) => [node, { lock, outside: reachedWithout(surveyed, locks, node) }]),
  );
  function lockOn(node: number, from: number): number | undefined {
    const barrier = barriers.get(node);
    return barrier?.outside[from] ? barrier.lock : undefined;
  }

  const ways = edges.flatMap((edge): Way[] => {
    const [a, b] = edge;
    const [lockA, lockB] = [lockOn(a, b), lockOn(b, a)];
    if (lockA === undefined || lockB === undefined)
      return [{ ends: edge, locks: [lockA, lockB], edge }];
    const passage = sites.push({ use: 'passage' }) - 1;
    return [
      { ends: [a, passage], locks: [lockA, undefined], edge },
      { ends: [passage, b], locks: [undefined, lockB], edge },
    ];
  });
  locks.forEach(({ keyNode }, lock) => {
    if (keyNode === null)
      ways.push({ ends: [START_NODE, sites.push({ use: 'key', lock }) - 1], locks: OPEN });
  });
  return { sites, ways };
}

/** Turns each node with more links than a cell has sides into a chain of cells, and deals them out. */
export function widen(graph: CellGraph, random: Random): CellGraph {
  const sites = [...graph.sites];
  const inner: Way[] = [];
  const freeSides = neighboursOfSites(graph).map(({ length: degree }, node) => {
    if (degree <= SIDES_OF_CELL) return null;
    const sides = [node];
    for (let left = extraCells(degree), cell = node; ; left--) {
      sides.push(cell, cell);
      if (left === 0) return [...sides, cell];
      const next = sites.push({ use: 'hall', node }) - 1;
      inner.push({ ends: [cell, next], locks: OPEN });
      cell = next;
    }
  });
  if (inner.length === 0) return graph;
  function deal(node: number): number {
    const sides = freeSides[node];
    return sides ? random.take(sides) : node;
  }
  const dealt = graph.ways.map((way): Way => ({
    ...way,
    ends: [deal(way.ends[0]), deal(way.ends[1])],
  }));
  return { sites, ways: [...inner, ...dealt] };
}
