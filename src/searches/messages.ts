import type {
  Elite,
  Favourites,
  SearchOptions,
  SearchStatus,
  Suggestion,
} from '../evolve/search.ts';
import type { SearchKind } from './registry.ts';

/** All that the page wants of a worker. It is sent whole, so a new worker can take over from any one. */
export interface SearchRequest<Target = unknown, Value = unknown> extends SearchOptions<Target> {
  readonly kind: SearchKind;
  readonly favourites: Favourites<Value>;
  /** Rises with every request. A new seed, kind or profile starts afresh; else the population stays. */
  readonly revision: number;
}

export interface SearchReport<Value = unknown> {
  /** Of the request that it answers. */
  readonly revision: number;
  /** The changed cells. A revision's first report has them all, and the locked suggestions too. */
  readonly elites: readonly Elite<Value>[];
  readonly locked: readonly Suggestion<Value>[] | null;
  readonly status: SearchStatus;
  /** It has stopped improving, and waits for the next request. */
  readonly isResting: boolean;
}

/** What a search worker offers through Comlink. It posts its reports unasked. */
export interface SearchService {
  request(request: SearchRequest): Promise<void>;
  setPaused(isPaused: boolean): void;
  adopt(values: readonly unknown[]): void;
}
