import type { ComponentType } from 'react';
import type { DimensionWords } from '../../evolve/search.ts';
import type { Generated } from '../../searches/generated.ts';
import type { SearchSession } from '../../state/suggestions/session.ts';

/** One kind of whole-dungeon suggestion. Thumbnails, preview and applying come with the pane. */
export interface DungeonGenerator<Target = unknown, Value extends Generated = Generated> {
  /** As in "Keys and locks", with a line on what it is for. */
  readonly label: string;
  readonly hint: string;
  readonly session: SearchSession<Target, Value>;
  readonly dimensions: Readonly<Record<string, DimensionWords>>;
  /** One row of compact fields above the grid. Anything more goes behind a button. */
  readonly Settings: ComponentType;
  /** Keeps the session on the settings and the document, until the returned function is called. */
  follow(): () => void;
}
