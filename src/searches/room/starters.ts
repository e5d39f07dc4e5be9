import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { countDifferences } from '../../analysis/room/bits/plane.ts';
import type { Range } from '../../analysis/room/goals.ts';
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
import { alcoves, cave, chambersOf, corners, maze } from './motifs/built-in.ts';
import type { Motif } from './motifs/drawing.ts';
import { aisles, diagonals, islands, pillars, rings } from './motifs/freestanding.ts';
import { PRESETS, type Preset } from './presets.ts';
import { FEW_CELLS, RoomSearch, type Overrides } from './room-search.ts';
import { emptied, type RoomTarget } from './target.ts';

const SEEDS = 300;
/** Starters whose walls differ in a smaller share of the room count as the same. */
const SPACING = 0.12;

/** About how much of a finished room is open. */
const OPEN_SHARE = 0.8;

/** By preset. They are our own choice: EDD's goals cannot tell a bendy corridor from a straight one. */
const MOTIFS: Readonly<Record<string, readonly Motif[]>> = {
  'Bendy corridors': [maze],
  'Straight corridors': [aisles],
  'Small chambers': [chambersOf(15, 25)],
  'Medium chambers': [chambersOf(40, 70), alcoves, islands],
  'Big chambers': [cave, corners],
  Mixed: [pillars, rings, diagonals],
};

const blank = (target: RoomTarget): RoomTarget => ({ ...emptied(target), follow: 'free' });

function aimsFor({ name, goals, deadEnds }: Preset, random: Random): Overrides['aims'] {
  const [deadEndBadness, deadEndFill] = random.pick(deadEnds);
  return ({ board: { area } }) => {
    const countFor = ({ low, high }: Range): number =>
      Math.max(1, Math.round((OPEN_SHARE * area * (low + high)) / 2));
    // A small room cannot hold two chambers of the size that a preset names.
    const chamberArea = Math.max(9, Math.round(goals.chamberArea * Math.min(1, area / 100)));
    return {
      goals: { ...goals, chamberArea, deadEndBadness, deadEndFill },
      counts: { enemies: countFor(goals.enemyShare), treasures: countFor(goals.treasureShare) },
      chosen: { chamberShare: goals.chamberShare },
      motifs: MOTIFS[name]!,
    };
  };
}

/** Six rooms to start from: a room search for each preset, taking turns. Cell n holds preset n. */
export class StarterSearch implements Search<RoomTarget, Rows> {
  private readonly searches: readonly RoomSearch[];
  private readonly found = PRESETS.map(() => new Map<number, Elite<Rows>>());
  private reported: (Rows | undefined)[] = [];
  private turn = 0;

  constructor({ target, seed }: SearchOptions<RoomTarget>) {
    const random = new Random(seed);
    this.searches = PRESETS.map(
      (preset) =>
        new RoomSearch(
          { target: blank(target), axes: FEW_CELLS, profile: 'designer', seed: random.seed() },
          { seedCount: SEEDS, aims: aimsFor(preset, random) },
        ),
    );
  }

  advance(evaluations: number): void {
    for (let i = 0; i < evaluations; i++) this.searches[this.turn++ % PRESETS.length]!.advance(1);
  }

  setTarget(target: RoomTarget): void {
    for (const search of this.searches) search.setTarget(blank(target));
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
