import * as z from 'zod/mini';
import { MAX_BINS, MIN_BINS } from '../../evolve/axes.ts';
import type { DimensionWords } from '../../evolve/search.ts';
import { remember } from '../preferences.ts';
import type { SearchSession } from './session.ts';

/** Keeps a grid's two axes from one visit to the next, for as long as it has those dimensions. */
export function rememberAxes<Target, Value>(
  session: SearchSession<Target, Value>,
  dimensions: Readonly<Record<string, DimensionWords>>,
): void {
  const axis = z.object({
    dimension: z.string().check(z.refine((name) => Object.hasOwn(dimensions, name))),
    bins: z.int().check(z.gte(MIN_BINS), z.lte(MAX_BINS)),
  });
  const axes = z
    .array(axis)
    .check(z.refine((all) => all.length === 2 && all[0]!.dimension !== all[1]!.dimension));
  remember(`axes.${session.kind}`, session.useState, { axes });
}
