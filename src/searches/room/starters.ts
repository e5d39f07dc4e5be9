import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { countDifferences } from '../../analysis/room/bits/plane.ts';
import { Random } from '../../evolve/random.ts';
import type {
  Elite,
  Search,
  SearchOptions,
  SearchStatus,
  Suggestion,
} from '../../evolve/search.ts';
import type { Rows } from '../../model/grid.ts';
import { sumBy } from '../../model/numbers.ts';
import { aimsForGoals } from './aims.ts';
import { drawGoals, presetSearch } from './preset-search.ts';
import { PRESETS } from './presets.ts';
import type { RoomSearch } from './room-search.ts';
import { emptied, type RoomTarget } from './target.ts';

const SEEDS = 300;
/** Starters whose walls differ in a smaller share of the room count as the same. */
const SPACING = 0.12;

/** Six rooms to start from: a room search for each preset, taking turns. Cell n holds preset n. */
export class StarterSearch implements Search<RoomTarget, Rows> {
  private readonly searches: readonly RoomSearch[];
  private readonly found = PRESETS.map(() => new Map<number, Elite<Rows>>());
  private reported: (Rows | undefined)[] = [];
  private turn = 0;

  constructor({ target, seed }: SearchOptions<RoomTarget>) {
    const random = new Random(seed);
    this.searches = PRESETS.map((preset) => {
      const aims = aimsForGoals(drawGoals(preset, random), preset.turnShare);
      return presetSearch(emptied(target), { aims, seed: random.seed(), seedCount: SEEDS });
    });
  }

  advance(evaluations: number): void {
    for (let i = 0; i < evaluations; i++) this.searches[this.turn++ % PRESETS.length]!.advance(1);
  }

  setTarget(target: RoomTarget): void {
    for (const search of this.searches) search.setTarget(emptied(target));
    for (const elites of this.found) elites.clear();
    this.reported = [];
  }

  /** The cells are the presets, whatever the axes. */
  setAxes(): void {
    this.reported = [];
  }

  /** A starter does not take after other rooms. */
  setFavourites(): void {
    this.reported = [];
  }

  adopt(rooms: readonly Rows[]): void {
    for (const search of this.searches) search.adopt(rooms);
  }

  takeChanges(): Elite<Rows>[] {
    const chosen: RoomAnalyser[] = [];
    return this.searches.flatMap((search, preset) => {
      const found = this.found[preset]!;
      for (const elite of search.takeChanges()) found.set(elite.cell[0]!, elite);
      const ranked = [...found.values()].sort((a, b) => b.score - a.score);
      const best =
        ranked.find(({ value }) => isUnlikeAll(RoomAnalyser.of(value), chosen)) ?? ranked[0];
      if (!best) return [];
      chosen.push(RoomAnalyser.of(best.value));
      if (best.value === this.reported[preset]) return [];
      this.reported[preset] = best.value;
      return { ...best, cell: [preset], note: PRESETS[preset]!.name };
    });
  }

  appraise(rows: Rows): Suggestion<Rows> {
    return { ...this.searches[0]!.appraise(rows), cell: null };
  }

  status(): SearchStatus {
    const all = this.searches.map((search) => search.status());
    return {
      evaluations: sumBy(all, ({ evaluations }) => evaluations),
      quality: sumBy(all, ({ quality }) => quality),
      targetCell: null,
      obstacle: all[0]!.obstacle,
    };
  }
}

const isUnlikeAll = (room: RoomAnalyser, others: readonly RoomAnalyser[]): boolean =>
  others.every((other) => countDifferences(room.walls, other.walls) >= SPACING * room.board.area);
