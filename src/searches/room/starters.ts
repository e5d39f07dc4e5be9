import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { newLayout } from '../../analysis/room/bits/layout.ts';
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
import { kitOf, type Kit } from '../../model/kit.ts';
import { sumBy } from '../../model/numbers.ts';
import { alcoves, cave, chambersOf, corners, maze } from './motifs/built-in.ts';
import { aisles, diagonals, islands, pillars, rings } from './motifs/freestanding.ts';
import type { Aims } from './aims.ts';
import { PreparedTarget } from './prepared-target.ts';
import { PRESETS, type Preset } from './presets.ts';
import { ROOM_PROFILES } from './profiles.ts';
import { FEW_CELLS, RoomSearch } from './room-search.ts';
import type { RoomTarget } from './target.ts';
import type { Overrides } from './base-search.ts';

/** Each starter is the best of this many drawings. More would give the same six at every throw of the dice. */
const DRAWINGS = 40;
/** Starters whose walls differ in a smaller share of the room count as the same. */
const SPACING = 0.12;

/** About how much of a finished room is open. */
const OPEN_SHARE = 0.8;

/** By preset. They are our own choice: EDD's goals cannot tell a bendy corridor from a straight one. */
const LOOKS: Readonly<Record<string, Pick<Aims, 'motifs' | 'complexity'>>> = {
  'Bendy corridors': { motifs: [maze], complexity: 0.85 },
  'Straight corridors': { motifs: [aisles], complexity: 0.65 },
  'Small chambers': { motifs: [chambersOf(12, 22)], complexity: 0.5 },
  'Medium chambers': { motifs: [chambersOf(40, 70), alcoves, islands], complexity: 0.33 },
  'Big chambers': { motifs: [cave, corners], complexity: 0.3 },
  Mixed: { motifs: [pillars, rings, diagonals], complexity: 0.42 },
};

/** Clears only what a search may change, so an outer wall and all outside a selection stay. */
function blank(target: RoomTarget): RoomTarget {
  const prepared = new PreparedTarget(target, ROOM_PROFILES.designer);
  const layout = newLayout(prepared.board);
  layout.open.set(prepared.free);
  prepared.restoreFixed(layout);
  const { locked, markers, region, kinds, ground, otherRooms = [] } = target;
  return {
    rows: prepared.rowsOf(layout),
    locked,
    markers,
    region,
    follow: 'free',
    // These tell which of the designer's kinds to build with.
    ...(kinds && { kinds, ground, otherRooms: [target.rows, ...otherRooms] }),
  };
}

function aimsFor({ name, goals, deadEnds }: Preset, random: Random): Overrides['aims'] {
  const [deadEndBadness, deadEndFill] = random.pick(deadEnds);
  const { motifs, complexity } = LOOKS[name]!;
  const motif = random.pick(motifs);
  return ({ board: { area } }) => {
    const countFor = ({ low, high }: Range): number =>
      Math.max(1, Math.round((OPEN_SHARE * area * (low + high)) / 2));
    // A small room cannot hold two chambers of the size that a preset names.
    const chamberArea = Math.max(9, Math.round(goals.chamberArea * Math.min(1, area / 100)));
    return {
      goals: { ...goals, chamberArea, deadEndBadness, deadEndFill },
      counts: { enemies: countFor(goals.enemyShare), treasures: countFor(goals.treasureShare) },
      complexity,
      motifs: [motif],
    };
  };
}

/** Six rooms to start from: a room search for each preset, taking turns. Cell n holds preset n. */
export class StarterSearch implements Search<RoomTarget, Rows> {
  private readonly searches: readonly RoomSearch[];
  private readonly found = PRESETS.map(() => new Map<number, Elite<Rows>>());
  private reported: (Rows | undefined)[] = [];
  private kit: Kit;
  private turn = 0;
  private evaluations = 0;

  constructor({ target, seed }: SearchOptions<RoomTarget>) {
    const random = new Random(seed);
    this.kit = kitOf(target);
    const cleared = blank(target);
    this.searches = PRESETS.map(
      (preset) =>
        new RoomSearch(
          { target: cleared, axes: FEW_CELLS, profile: 'designer', seed: random.seed() },
          { seedCount: DRAWINGS, aims: aimsFor(preset, random) },
        ),
    );
  }

  advance(evaluations: number): void {
    this.evaluations += evaluations;
    for (let i = 0; i < evaluations; i++) {
      const preset = this.turn++ % PRESETS.length;
      const search = this.searches[preset]!;
      // A motif can be hard to fit into a room.
      if (this.turn <= DRAWINGS * PRESETS.length || search.status().quality === 0)
        search.advance(1);
    }
  }

  setTarget(target: RoomTarget): void {
    this.kit = kitOf(target);
    const cleared = blank(target);
    for (const search of this.searches) search.setTarget(cleared);
    for (const elites of this.found) elites.clear();
    this.turn = 0;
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
    const analyse = (rows: Rows) => RoomAnalyser.of(this.kit.plainRows(rows));
    return this.searches.flatMap((search, preset) => {
      const found = this.found[preset]!;
      for (const elite of search.takeChanges()) found.set(elite.cell[0]!, elite);
      const ranked = [...found.values()].sort((a, b) => b.score - a.score);
      const best = ranked.find(({ value }) => isUnlikeAll(analyse(value), chosen)) ?? ranked[0];
      if (!best) return [];
      chosen.push(analyse(best.value));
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
      evaluations: this.evaluations,
      quality: sumBy(all, ({ quality }) => quality),
      targetCell: null,
      obstacle: all[0]!.obstacle,
      isFinished: all[0]!.isFinished,
    };
  }
}

const isUnlikeAll = (room: RoomAnalyser, others: readonly RoomAnalyser[]): boolean =>
  others.every((other) => countDifferences(room.walls, other.walls) >= SPACING * room.board.area);
