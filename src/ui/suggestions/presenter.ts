import type { ComponentType } from 'react';
import type { Axis, Cell } from '../../evolve/axes.ts';
import type { DimensionWords, Suggestion } from '../../evolve/search.ts';

/** All that the grid needs to know about one kind of suggestion. Keep it constant between renders. */
export interface Presenter<Value> {
  /** What the designer's own work is called, as in "No room found". */
  readonly noun: string;
  readonly dimensions: Readonly<Record<string, DimensionWords>>;
  /** Draws a value on a canvas that fills its parent. */
  readonly Thumbnail: ComponentType<{ readonly value: Value }>;
  /** Shows a value in the editor, until the returned function is called. */
  preview(value: Value): () => void;
  apply(value: Value): void;
  /** Lines of about fourteen letters for under the thumbnail. Without this, the search's own. */
  caption?(suggestion: Suggestion<Value>): readonly string[];
  /** Why nothing can ever fall in a cell, if that is known. */
  whyEmpty?(axes: readonly Axis[], cell: Cell): string | null;
}
