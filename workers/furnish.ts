import { expose } from 'comlink';
import { furnish, furnishings } from '../src/searches/furnish/furnish.ts';
import type { Furnisher, Furnishing } from '../src/searches/furnish/furnishings.ts';

let steps: Iterator<Furnishing> = [].values();

expose({
  begin: (order) => void (steps = furnishings(order)),
  next: () => (steps.next().value as Furnishing | undefined) ?? null,
  furnish,
} satisfies Furnisher);
