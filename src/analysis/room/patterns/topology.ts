import type { Board } from '../bits/board.ts';
import { NO_EDGE, type PatternGraph } from './graph.ts';
import { CHAMBER, type SpatialPatterns } from './spatial.ts';

export const NO_NODE = -1;

/** The dead ends, loops and choke points of a pattern graph. They depend on the walls alone. */
export class Topology {
  /** The nodes that lead to no door, leaves first. */
  readonly deadNodes: Int16Array;
  deadCount = 0;
  /** By node: the next node on the way out of its dead end; NO_NODE if it is in none. */
  readonly wayOut: Int16Array;
  /** By node: an id shared by all nodes connected to it. */
  readonly component: Int16Array;
  /** By node: whether it lies on a cycle of three or more nodes. */
  readonly isOnLoop: Uint8Array;
  readonly isAtChokePoint: Uint8Array;
  /** The edges that are choke points. */
  readonly chokePoints: Int16Array;
  chokePointCount = 0;

  private readonly graph: PatternGraph;
  private readonly patterns: SpatialPatterns;
  private readonly edgesLeft: Int16Array;
  private readonly depth: Int16Array;

  constructor(board: Board, patterns: SpatialPatterns, graph: PatternGraph) {
    this.graph = graph;
    this.patterns = patterns;
    this.deadNodes = board.newList();
    this.wayOut = board.newList();
    this.component = board.newList();
    this.isOnLoop = new Uint8Array(board.size);
    this.isAtChokePoint = new Uint8Array(board.size);
    this.chokePoints = board.newList();
    this.edgesLeft = board.newList();
    this.depth = board.newList();
  }

  find(): void {
    const { nodes, nodeCount, entryCount, degree } = this.graph;
    this.deadCount = this.chokePointCount = 0;
    for (let i = 0; i < nodeCount; i++) {
      const node = nodes[i]!;
      this.depth[node] = this.isOnLoop[node] = this.isAtChokePoint[node] = 0;
      this.wayOut[node] = NO_NODE;
      // A door counts as two further edges, so that its node never becomes a leaf.
      this.edgesLeft[node] = degree[node]! + (i < entryCount ? 2 : 0);
      if (this.edgesLeft[node] === 1) this.deadNodes[this.deadCount++] = node;
    }
    for (let i = 0; i < this.deadCount; i++) this.prune(this.deadNodes[i]!);
    for (let i = 0; i < entryCount; i++) {
      if (this.depth[nodes[i]!] === 0) this.explore(nodes[i]!, NO_NODE, 1, i);
    }
  }

  private prune(leaf: number): void {
    const { firstHalf, nextHalf, leadsTo } = this.graph;
    let half = firstHalf[leaf]!;
    while (this.wayOut[leadsTo[half]!] === leaf) half = nextHalf[half]!;
    const next = leadsTo[half]!;
    this.wayOut[leaf] = next;
    if (--this.edgesLeft[next]! === 1) this.deadNodes[this.deadCount++] = next;
  }

  /** Tarjan's search for bridges. Returns the least depth that the node's subtree has an edge to. */
  private explore(node: number, parent: number, depth: number, component: number): number {
    const { firstHalf, nextHalf, leadsTo } = this.graph;
    this.depth[node] = depth;
    this.component[node] = component;
    let highest = depth;
    let edgesToParent = 0;
    let edgeToParent = NO_EDGE;
    for (let half = firstHalf[node]!; half !== NO_EDGE; half = nextHalf[half]!) {
      const next = leadsTo[half]!;
      if (next === parent) {
        edgesToParent++;
        edgeToParent = half >> 1;
        continue;
      }
      const isNew = this.depth[next] === 0;
      const reach = isNew ? this.explore(next, node, depth + 1, component) : this.depth[next]!;
      highest = Math.min(highest, reach);
    }
    if (highest < depth) this.isOnLoop[node] = this.isOnLoop[parent] = 1;
    else if (edgesToParent === 1) this.noteBridge(edgeToParent, node, parent);
    return highest;
  }

  private noteBridge(edge: number, from: number, to: number): void {
    const { kind } = this.patterns;
    if (this.graph.width[edge] !== 1 || (kind[from] !== CHAMBER && kind[to] !== CHAMBER)) return;
    this.chokePoints[this.chokePointCount++] = edge;
    this.isAtChokePoint[from] = this.isAtChokePoint[to] = 1;
  }
}
