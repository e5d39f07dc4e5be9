import type { Spot } from '../../model/dungeon.ts';

/** These names are printed by `undercroft check --json`. */
type ProblemKind =
  | 'no-start'
  | 'key-behind-own-door'
  | 'key-unreachable'
  | 'small-key-lacking'
  | 'shutter-stuck'
  | 'soft-lock'
  | 'undecided'
  | 'exit-unreachable'
  | 'room-unreachable'
  | 'sealed-pocket'
  | 'tiles-locked-away'
  | 'rooms-overlap'
  | 'door-off-outline';

/** Worth knowing, but no obstacle to play. */
type WarningKind =
  'no-exit' | 'door-unlinked' | 'key-unused' | 'key-optional' | 'stuck-past-exit' | 'undecided';

export interface Finding<Kind = ProblemKind | WarningKind> {
  readonly kind: Kind;
  readonly message: string;
  /** Where to look; null if it concerns the whole dungeon. */
  readonly at: Spot | null;
}

export type Problem = Finding<ProblemKind>;
export type Warning = Finding<WarningKind>;
