import type { Cell } from './axes.ts';

/** Short phrases that are true of a suggestion, the most telling first. */
export interface Phrases {
  /** What its caption must say. */
  readonly needed: readonly string[];
  readonly optional: readonly string[];
  /** What to say where the rest is too little, or says the same as a neighbour's caption. */
  readonly lastResort?: string;
}

interface Captioned {
  readonly cell: Cell;
  readonly phrases: Phrases;
}

/** How many phrases fit under a thumbnail, and how many a caption has at most, unless more are needed. */
const SHOWN = 2;
const MOST = 3;
/** How many places in the order of phrases it is worth to be true of one neighbour fewer. */
const RARITY_WEIGHT = 1.5;

const areNeighbours = (a: Cell, b: Cell): boolean =>
  a.every((bin, axis) => Math.abs(bin - b[axis]!) <= 1);

/** The caption of a suggestion that has no neighbours. */
export const plainCaption = ({ needed, optional, lastResort }: Phrases): string[] => {
  const caption = [...needed, ...optional].slice(0, Math.max(MOST, needed.length));
  return caption.length < SHOWN && lastResort ? [...caption, lastResort] : caption;
};

function rarestFirst({ optional }: Phrases, neighbours: readonly Captioned[]): string[] {
  const rank = (phrase: string): number =>
    optional.indexOf(phrase) +
    RARITY_WEIGHT * neighbours.filter(({ phrases }) => phrases.optional.includes(phrase)).length;
  return optional.toSorted((a, b) => rank(a) - rank(b));
}

const shownPart = (caption: readonly string[]): string => caption.slice(0, SHOWN).sort().join();

/** A caption for each suggestion of a grid, which says what is true of it and not of those around it. */
export function chooseCaptions(grid: readonly Captioned[]): string[][] {
  const captions = new Map<Captioned, string[]>();
  for (const entry of grid) {
    const neighbours = grid.filter(
      (other) => other !== entry && areNeighbours(other.cell, entry.cell),
    );
    const taken = neighbours.map((other) => shownPart(captions.get(other) ?? []));
    const { needed, lastResort } = entry.phrases;
    const ranked = rarestFirst(entry.phrases, neighbours);
    const choices = ranked.map((_, skipped) =>
      plainCaption({ needed, optional: ranked.slice(skipped), lastResort }),
    );
    const unused = choices.find((caption) => !taken.includes(shownPart(caption)));
    captions.set(entry, unused ?? choices[0] ?? plainCaption(entry.phrases));
  }
  return [...captions.values()];
}
