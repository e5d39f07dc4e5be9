import { cellAt, cellFinder, countCells, type Cell } from '../../evolve/axes.ts';
import { GridSearch } from '../../evolve/grid-search.ts';
import type { Method, Parents } from '../../evolve/method.ts';
import { Random } from '../../evolve/random.ts';
import type { SearchOptions, StyleSource } from '../../evolve/search.ts';
import { levelFault } from '../../game/level.ts';
import { describeVerdict } from '../../game/persona-words.ts';
import { byPersona, PERSONA_IDS } from '../../game/personas.ts';
import type { Playtest } from '../../game/playtester.ts';
import { bucketsOf, verdictOf, type Buckets } from '../../game/verdict.ts';
import { sameSize } from '../../model/grid.ts';
import { leastBy } from '../../model/lists.ts';
import { sameData } from '../../model/same-data.ts';
import { dimensionNamed } from '../dimensions.ts';
import { plainTarget } from '../room/kinds/plain.ts';
import { findStyle } from '../room/style/exemplars.ts';
import { Brief, type Draft } from './brief.ts';
import { connectedness, simplicity, soundness } from './measures.ts';
import { Pools, type Member } from './pools.ts';
import { PERSONA_PROFILES, type PersonaProfile, type PersonaStrategy } from './profiles.ts';
import type { PersonaTarget, PlayedLevel } from './target.ts';
import { Trials } from './trial.ts';

/** Of so many elites drawn at random, the nearest to an empty cell is its pioneer. */
const PIONEER_DRAWS = 24;
const WEIGHT_OF_DIFFERENCE = 2;

const binsBetween = (a: Cell, b: Cell): number =>
  a.reduce((sum, bin, axis) => sum + Math.abs(bin - b[axis]!), 0);

class PersonaMethod implements Method<Member, PlayedLevel, PersonaTarget> {
  readonly obstacle: string | null;
  readonly styleSource: StyleSource | undefined;
  readonly own: Member | null = null;
  private readonly cellOf: (buckets: Buckets) => number;
  private readonly cells: readonly Cell[];
  private readonly target: PersonaTarget;
  private readonly profile: PersonaProfile;
  private readonly random: Random;
  private readonly brief: Brief;
  private readonly trials: Trials;
  private readonly strategy: PersonaStrategy;
  private readonly pools: Pools;
  private proposals = 0;
  private emptyCells: Cell[] = [];

  constructor({ target, axes, profile }: SearchOptions<PersonaTarget>, random: Random) {
    const brief = new Brief(PERSONA_PROFILES[profile].narrow(target));
    this.cellOf = cellFinder(axes, ({ dimension }) => {
      const persona = dimensionNamed(
        byPersona((id) => id),
        dimension,
      );
      return (buckets: Buckets) => buckets[persona];
    });
    this.cells = Array.from({ length: countCells(axes) }, (_, index) => cellAt(axes, index));
    this.profile = PERSONA_PROFILES[profile];
    this.target = target;
    this.random = random;
    this.brief = brief;
    this.trials = new Trials(brief);
    this.strategy = this.profile.strategy(brief, random);
    this.pools = new Pools(this.cells.length);
    this.obstacle = brief.obstacle;
    this.styleSource = findStyle(plainTarget(target).plain)?.source;
    if (this.obstacle !== null || !target.ends || levelFault({ ...target, ...target.ends })) return;
    const own = this.evaluate(brief.own);
    // A room that is not feasible has its place on the grid, but is no suggestion.
    this.own = own && own.constraint < 1 ? { ...own, score: -Infinity } : own;
  }

  propose(parents: Parents<Member>): Member | null {
    const { profile, pools } = this;
    const { breeder } = this.strategy;
    const bred = this.proposals++ - profile.seeds;
    if (bred >= 0 && bred % profile.batchSize === 0) {
      pools.startBatch();
      this.emptyCells = this.cells.filter((_, index) => !pools.isFilled(index));
    }
    const parent = parents.favourite() ?? (bred < 0 ? null : this.chooseParent());
    const draft = parent ? breeder.mutate(parent) : breeder.seed();
    this.brief.repair(draft, this.random);
    const member = this.evaluate(draft);
    if (member) pools.file(member);
    return member?.constraint === 1 ? member : null;
  }

  examine(value: PlayedLevel): Member | null {
    const draft = this.brief.draftOf(value);
    if (!draft) return null;
    const { playtest, walk: _walk, ...level } = value;
    const isUnchanged = sameData(this.brief.levelOf(draft), level);
    const member = this.evaluate(draft, isUnchanged ? playtest : undefined);
    return member?.constraint === 1 ? member : null;
  }

  /** Levels in a style that the room no longer has would linger in the cells that are hard to fill. */
  survivors(elites: readonly Member[], next: PersonaTarget): PlayedLevel[] {
    const levels = elites.map(({ level }) => level);
    if (next === this.target) return levels;
    const brief = new Brief(this.profile.narrow(next));
    if (brief.obstacle !== null || !sameSize(brief.outline, this.brief.outline)) return [];
    return levels.filter(this.profile.strategy(brief, new Random(0)).suits);
  }

  welcome(member: Member): void {
    this.pools.file(member);
  }

  describe({ level, fitness, score }: Member) {
    const verdict = describeVerdict(verdictOf(bucketsOf(level.playtest)));
    const hitPoints = PERSONA_IDS.map((id) => Math.max(0, level.playtest[id].hp)).join('/');
    return { value: level, fitness, score, note: `${verdict} (${hitPoints})` };
  }

  distance({ draft }: Member, focus: Member): number {
    const changed = draft.tiles.filter((tile, at) => tile !== focus.draft.tiles[at]);
    return (WEIGHT_OF_DIFFERENCE * changed.length) / draft.tiles.length;
  }

  private chooseParent(): Member | null {
    const { random, pools, emptyCells, cells, profile } = this;
    const canPioneer = profile.pioneerShare > 0 && emptyCells.length * pools.elites.length > 0;
    if (!canPioneer || !random.chance(profile.pioneerShare)) return pools.select(random);
    const goal = random.pick(emptyCells);
    const gap = (member: Member) => binsBetween(cells[member.cell]!, goal);
    const drawn = Array.from({ length: PIONEER_DRAWS }, () => random.pick(pools.elites));
    return leastBy(drawn, gap)!;
  }

  private evaluate(draft: Draft, known?: Playtest): Member | null {
    const { brief } = this;
    const trial = this.trials.hold(draft, known);
    if (!trial) return null;
    const { level, playtest, walk, buckets } = trial;
    const sound = this.profile.demandsSoundness ? soundness(trial, brief.minimumWalk) : 1;

    return {
      draft,
      level: { ...level, playtest, walk },
      cell: this.cellOf(buckets),
      constraint: connectedness(trial) * sound * this.strategy.nearness(draft),
      fitness: simplicity(trial),
      score: this.strategy.critic(trial),
    };
  }
}

/** Searches for levels by the hit points that they leave each persona with. */
export class PersonaSearch extends GridSearch<PersonaTarget, PlayedLevel, Member> {
  constructor(options: SearchOptions<PersonaTarget>) {
    super(options, (settings, random) => new PersonaMethod(settings, random));
  }
}
