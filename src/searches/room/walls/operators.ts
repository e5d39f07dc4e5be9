import type { Operators, SearchContext } from '../context.ts';
import { MotifOperators } from '../motifs/operators.ts';
import { StyleOperators } from '../style/operators.ts';

/** Operators that draw walls alone: in the context's style or, without one, from its motifs. */
export const wallOperators = ({ target, style, aims, random }: SearchContext): Operators =>
  style
    ? new StyleOperators(target, style.exemplars, random)
    : new MotifOperators(target, aims.motifs, random);
