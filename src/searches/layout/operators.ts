import type { Random } from '../../evolve/random.ts';
import { SIDES, type Size } from '../../model/grid.ts';
import {
  fitGene,
  longestSide,
  randomGene,
  SHORTEST_SIDE,
  type Gene,
  type Genome,
} from './genes.ts';

/** A genome, with the positions of the genes that became rooms and of those that were skipped. */
export interface Parent {
  readonly genes: Genome;
  readonly placed: readonly number[];
  readonly skipped: readonly number[];
}

type Operator = (parent: Parent, grid: Size, random: Random) => Genome;

/** Even positions from the first parent, odd ones from the second. */
export const interleave = (first: Genome, second: Genome): Genome =>
  first.map((gene, at) => (at % 2 === 0 ? gene : second[at]!));

export const replaceGene = (genes: Genome, grid: Size, random: Random): Genome =>
  genes.with(random.below(genes.length), randomGene(grid, random));

const changeRoom =
  (change: (gene: Gene, random: Random) => Gene): Operator =>
  ({ genes, placed }, grid, random) => {
    const at = random.pick(placed);
    return genes.with(at, fitGene(change(genes[at]!, random), grid));
  };

const moved = (gene: Gene, x: number, y: number): Gene => ({
  ...gene,
  x: gene.x + x,
  y: gene.y + y,
});

const nudge = changeRoom((gene, random) =>
  moved(gene, random.between(-2, 2), random.between(-2, 2)),
);

const moveWall = changeRoom((gene, random) => {
  const { x, y } = random.pick(SIDES);
  const by = random.pick([-2, -1, -1, 1, 1, 2]);
  return {
    ...moved(gene, Math.min(0, x) * by, Math.min(0, y) * by),
    width: gene.width + Math.abs(x) * by,
    height: gene.height + Math.abs(y) * by,
  };
});

const flip = changeRoom((gene) => ({ ...gene, isTop: !gene.isTop }));

/** A rectangle that bites a little way into one side of another. */
function biteInto(host: Gene, grid: Size, random: Random): Gene {
  const longest = random.between(SHORTEST_SIDE + 1, longestSide(grid));
  const width = random.between(SHORTEST_SIDE, longest);
  const height = random.between(SHORTEST_SIDE, longest);
  const side = random.pick(SIDES);
  const depth = random.between(1, 2);
  const along = (way: number, from: number, hostLength: number, length: number): number => {
    if (way === 0) return random.between(from - length + 2, from + hostLength - 2);
    return way < 0 ? from - length + depth : from + hostLength - depth;
  };
  const x = along(side.x, host.x, host.width, width);
  const y = along(side.y, host.y, host.height, height);
  return fitGene({ x, y, width, height, isTop: random.chance(0.5) }, grid);
}

/** Gives up a skipped gene, or failing that a room, for a new room on the side of another. */
const annex: Operator = ({ genes, placed, skipped }, grid, random) => {
  const spent = random.pick(skipped.length > 0 && random.chance(0.8) ? skipped : placed);
  return [...genes.toSpliced(spent, 1), biteInto(genes[random.pick(placed)]!, grid, random)];
};

const reorder: Operator = ({ genes, placed }, _grid, random) => {
  const at = random.pick(placed);
  return genes.toSpliced(at, 1).toSpliced(random.below(genes.length), 0, genes[at]!);
};

/** Moves every room on one side of a line, which opens or closes a seam across the plan. */
const slide: Operator = ({ genes, placed }, grid, random) => {
  const line = genes[random.pick(placed)]!;
  const [side, by] = [random.pick(SIDES), random.pick(SIDES)];
  const isBeyond = ({ x, y }: Gene): boolean => (x - line.x) * side.x + (y - line.y) * side.y >= 0;
  return genes.map((gene) => (isBeyond(gene) ? fitGene(moved(gene, by.x, by.y), grid) : gene));
};

/** Small steps that keep most of a plan, with their starting weights. */
export const REFINEMENTS: readonly (readonly [Operator, number])[] = [
  [annex, 4],
  [moveWall, 3],
  [nudge, 2],
  [flip, 0.7],
  [reorder, 0.5],
  [slide, 1],
];
