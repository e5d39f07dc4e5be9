import { WAIT, type Action } from './actions.ts';
import { withRoomFor } from './growth.ts';
import { HOPELESS, type Persona } from './personas.ts';
import type { PositionGraph } from './position-graph.ts';

const EXPANSIONS = 500;
/** How often the search looks up to see whether it is going in circles. */
const CHECK_EVERY = 24;
const NONE = -1;

/** The fields of a node of the search tree. A node is known by the place of its record. */
const POSITION = 0;
const PARENT = 1;
const EDGE = 2;
const TURNS = 3;
const NEXT_IN_QUEUE = 4;
const NODE_SIZE = 5;
const ROOT = 0;

/** A persona's best-first tree search. The frontier is a first-in, first-out queue for each cost. */
export class Planner {
  private readonly graph: PositionGraph;
  private nodes: Int32Array = new Int32Array(4 * EXPANSIONS * NODE_SIZE);
  private used = 0;
  /** For each cost, its queue's first and last node. The root is in no queue, so 0 means empty. */
  private queues: Int32Array = new Int32Array(1 << 12);
  private lowestCost = 0;
  private highestCost = 0;
  /** The number of the present search, with which it marks the positions that it has expanded. */
  private search = 0;

  constructor(graph: PositionGraph) {
    this.graph = graph;
  }

  /** All the actions of the cheapest win that it finds, or else the one action that looks best. */
  plan(root: number, { costOfATurn }: Persona, leastCostOfWin: number): Action[] {
    let win = NONE;
    let costOfWin = HOPELESS;
    this.plant(root, costOfATurn);
    for (let count = 1; count < EXPANSIONS && costOfWin > leastCostOfWin; count++) {
      const node = this.takeCheapest();
      if (node === NONE) break;
      if (this.lowestCost < costOfWin && this.graph.isWon(this.nodes[node + POSITION]!)) {
        win = node;
        costOfWin = this.lowestCost;
      }
      this.expand(node, costOfATurn);
      if (costOfATurn === 0 && count % CHECK_EVERY === 0 && this.isTrapped(node)) break;
    }
    return win === NONE ? [this.bestFirstAction(root)] : this.actionsTo(win);
  }

  private plant(root: number, costOfATurn: number): void {
    this.queues.fill(0, 0, 2 * this.highestCost + 2);
    this.lowestCost = HOPELESS;
    this.highestCost = 0;
    this.search++;
    this.nodes[ROOT + POSITION] = root;
    this.used = NODE_SIZE;
    this.expand(ROOT, costOfATurn);
  }

  /** Hopeless children are left out: they would be expanded last of all, and lead to no win. */
  private expand(parent: number, costOfATurn: number): void {
    const { graph } = this;
    const position = this.nodes[parent + POSITION]!;
    const turns = this.nodes[parent + TURNS]! + 1;
    const first = graph.firstEdge(position);
    graph.mark(position, this.search);
    const end = graph.endEdge(position);
    const nodes = (this.nodes = withRoomFor(this.nodes, this.used + (end - first) * NODE_SIZE));
    for (let edge = first; edge < end; edge += 2) {
      const target = graph.targetOf(edge);
      const cost = graph.costOf(target);
      if (cost === HOPELESS) continue;
      const node = this.used;
      this.used += NODE_SIZE;
      nodes[node + POSITION] = target;
      nodes[node + PARENT] = parent;
      nodes[node + EDGE] = edge;
      nodes[node + TURNS] = turns;
      nodes[node + NEXT_IN_QUEUE] = 0;
      this.enqueue(node, cost + costOfATurn * turns);
    }
  }

  private enqueue(node: number, cost: number): void {
    if (cost < this.lowestCost) this.lowestCost = cost;
    if (cost > this.highestCost) {
      this.highestCost = cost;
      this.queues = withRoomFor(this.queues, 2 * cost + 2);
    }
    const { queues } = this;
    if (queues[2 * cost] === 0) queues[2 * cost] = node;
    else this.nodes[queues[2 * cost + 1]! + NEXT_IN_QUEUE] = node;
    queues[2 * cost + 1] = node;
  }

  /** Leaves the node's cost in `lowestCost`. */
  private takeCheapest(): number {
    const { queues } = this;
    for (let cost = this.lowestCost; cost <= this.highestCost; cost++) {
      const node = queues[2 * cost]!;
      if (node === 0) continue;
      queues[2 * cost] = this.nodes[node + NEXT_IN_QUEUE]!;
      this.lowestCost = cost;
      return node;
    }
    return NONE;
  }

  /**
   * Whether the rest of the budget would meet nothing new. While turns are free, a step there and
   * back stays in the frontier for ever, so no node that costs more than it is ever reached.
   */
  private isTrapped(last: number): boolean {
    const { graph, nodes, queues } = this;
    const parent = nodes[last + PARENT]!;
    const position = nodes[last + POSITION]!;
    if (parent === ROOT || nodes[nodes[parent + PARENT]! + POSITION] !== position) return false;
    const ceiling = Math.max(graph.costOf(position), graph.costOf(nodes[parent + POSITION]!));
    for (let cost = this.lowestCost; cost <= ceiling; cost++)
      for (let node = queues[2 * cost]!; node !== 0; node = nodes[node + NEXT_IN_QUEUE]!)
        if (graph.markOf(nodes[node + POSITION]!) !== this.search) return false;
    return true;
  }

  private actionsTo(end: number): Action[] {
    const actions: Action[] = [];
    for (let node = end; node !== ROOT; node = this.nodes[node + PARENT]!)
      actions.push(this.graph.actionOf(this.nodes[node + EDGE]!));
    return actions.reverse();
  }

  private bestFirstAction(root: number): Action {
    const { graph } = this;
    let best: Action = WAIT;
    let least = Infinity;
    for (let edge = graph.firstEdge(root); edge < graph.endEdge(root); edge += 2) {
      const cost = graph.costOf(graph.targetOf(edge));
      if (cost >= least) continue;
      best = graph.actionOf(edge);
      least = cost;
    }
    return best;
  }
}
