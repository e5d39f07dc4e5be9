import type { Search } from '../src/evolve/search.ts';
import { sameData } from '../src/model/same-data.ts';
import type { SearchReport, SearchRequest, SearchService } from '../src/searches/messages.ts';
import { loadSearch, type SearchClass } from '../src/searches/registry.ts';

/** Requests are heard between slices. */
const SLICE_MS = 8;
/** Reports come quickly after a request, and then slow to a pace that the eye can follow. */
const FIRST_GAP_MS = 40;
const LONGEST_GAP_MS = 250;
/** The search rests after working this long without raising its quality by this share. */
const PATIENCE_MS = 3000;
const LEAST_GAIN = 0.001;

export interface Platform {
  now(): number;
  /** Calls back soon, after any messages that are waiting. */
  defer(callback: () => void): void;
  send(report: SearchReport): void;
}

/** Runs a search in short slices, and reports what changes. */
export class SearchRunner implements SearchService {
  private readonly platform: Platform;
  private search: Search<unknown, unknown> | null = null;
  /** The request that the search follows, and a newer one for the next slice to take up. */
  private served: SearchRequest | null = null;
  private waiting: (() => void) | null = null;
  private newestRevision = -1;
  private immigrants: unknown[] = [];
  private isPaused = false;
  private isScheduled = false;
  private isFirstReport = false;
  private batch = 1;
  private reportedAt = 0;
  private gap = 0;
  private bestQuality = 0;
  private fruitlessMs = 0;

  constructor(platform: Platform) {
    this.platform = platform;
  }

  async request(request: SearchRequest): Promise<void> {
    this.newestRevision = request.revision;
    const loaded = await loadSearch(request.kind, request.target);
    if (request.revision !== this.newestRevision) return;
    // Of the requests that a fast stroke sends during one slice, only the last is worth serving.
    this.waiting = () => this.serve(request, loaded);
    this.schedule();
  }

  setPaused(isPaused: boolean): void {
    if (this.isPaused && !isPaused) this.fruitlessMs = 0;
    this.isPaused = isPaused;
    this.schedule();
  }

  adopt(values: readonly unknown[]): void {
    this.immigrants.push(...values);
    this.schedule();
  }

  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    this.platform.defer(() => {
      this.isScheduled = false;
      this.slice();
    });
  }

  private serve(request: SearchRequest, Loaded: SearchClass): void {
    const { seed, profile, target, axes, favourites } = request;
    const last = this.served;
    if (!(this.search instanceof Loaded) || last?.seed !== seed || last.profile !== profile) {
      // They were meant for the search that ends here. A new worker keeps its own, to recover from.
      if (this.search) this.immigrants = [];
      this.search = new Loaded(request);
      if (favourites.locked.length > 0 || favourites.focus !== null)
        this.search.setFavourites(favourites);
    } else {
      if (!sameData(axes, last.axes)) this.search.setAxes(axes);
      if (!sameData(favourites, last.favourites)) this.search.setFavourites(favourites);
      // One setter must run, for it is what makes the next report complete.
      if (
        !sameData(target, last.target) ||
        sameData([axes, favourites], [last.axes, last.favourites])
      )
        this.search.setTarget(target);
    }
    this.served = request;
    this.isFirstReport = true;
    this.batch = 1;
    this.gap = this.fruitlessMs = 0;
    this.bestQuality = -Infinity;
  }

  private slice(): void {
    this.waiting?.();
    this.waiting = null;
    const { search, served } = this;
    if (!search || !served) return;
    if (this.immigrants.length > 0) search.adopt(this.immigrants.splice(0));
    // A population that was carried over is worth showing before any more work.
    const isCarriedOver = this.isFirstReport && search.status().quality > 0;
    if (this.isWorking() && !isCarriedOver) this.work(search);
    if (!this.isWorking() || this.platform.now() - this.reportedAt >= this.gap)
      this.report(search, served);
    if (this.isWorking()) this.schedule();
  }

  private isWorking(): boolean {
    return !this.isPaused && this.fruitlessMs < PATIENCE_MS;
  }

  /** The batch grows or shrinks until the clock is read a few times a slice. */
  private work(search: Search<unknown, unknown>): void {
    const start = this.platform.now();
    let time = start;
    while (time - start < SLICE_MS) {
      search.advance(this.batch);
      const taken = this.platform.now() - time;
      time += taken;
      this.batch =
        taken < SLICE_MS / 8 ? Math.min(2 * this.batch, 1 << 16) : Math.ceil(0.75 * this.batch);
    }
    this.fruitlessMs += time - start;
  }

  private report(search: Search<unknown, unknown>, { revision, favourites }: SearchRequest): void {
    const status = search.status();
    if (status.isFinished) this.fruitlessMs = Infinity;
    else if (status.quality > this.bestQuality) {
      this.bestQuality = status.quality + LEAST_GAIN * Math.abs(status.quality);
      if (this.isWorking()) this.fruitlessMs = 0;
    }
    const locked = this.isFirstReport
      ? favourites.locked.map((value) => search.appraise(value))
      : null;
    this.isFirstReport = false;
    this.platform.send({
      revision,
      elites: search.takeChanges(),
      locked,
      status,
      isResting: this.fruitlessMs >= PATIENCE_MS,
    });
    this.reportedAt = this.platform.now();
    this.gap = Math.min(LONGEST_GAP_MS, Math.max(FIRST_GAP_MS, 1.3 * this.gap));
  }
}
