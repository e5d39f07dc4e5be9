import type { Action } from './actions.ts';
import type { Board } from './board.ts';
import { Game } from './game.ts';
import { byPersona, PERSONAS, type Persona, type PersonaId } from './personas.ts';
import { Planner } from './planner.ts';
import { PositionGraph } from './position-graph.ts';
import { COLLECTED, HIT_POINTS, TILE } from './position.ts';

const TURN_LIMIT = 200;
/** Of the graph, in 32-bit words. Only rooms with hundreds of monsters come near it. */
const MOST_MEMORY = 1 << 22;

export type Outcome = 'won' | 'lost' | 'timeout';

/** How one persona fared. */
export interface Playthrough {
  readonly outcome: Outcome;
  /** At the end, whatever the outcome. */
  readonly hp: number;
  readonly treasures: number;
  /** By any cause. */
  readonly monstersDead: number;
  readonly actions: readonly Action[];
  /** The hero's tile after each turn. */
  readonly route: readonly number[];
}

export type Playtest = Readonly<Record<PersonaId, Playthrough>>;

/** Has the three personas play levels. One playtester keeps its memory from level to level. */
export class Playtester {
  private readonly graph = new PositionGraph();
  private readonly planner = new Planner(this.graph);
  /** By position: a persona that walks in circles need not think again. */
  private readonly plans = new Map<number, readonly Action[]>();

  play(board: Board): Playtest {
    const game = new Game(board);
    const scratch = new Game(board);
    const opening = game.position.words.slice();
    this.graph.reset(scratch);
    return byPersona((id) => {
      game.position.words.set(opening);
      return this.playAs(PERSONAS[id], game, scratch);
    });
  }

  private playAs(persona: Persona, game: Game, scratch: Game): Playthrough {
    const { position } = game;
    const monsters = game.countKillable();
    const actions: Action[] = [];
    const route: number[] = [];
    const goesOn = () => position.status === 'playing' && actions.length < TURN_LIMIT;
    this.graph.setPersona(persona);
    this.plans.clear();
    while (goesOn()) {
      for (const action of this.planFor(persona, game, scratch)) {
        if (!goesOn()) break;
        game.playTurn(action);
        actions.push(action);
        route.push(position.hero[TILE]!);
      }
    }
    return {
      outcome: position.status === 'playing' ? 'timeout' : position.status,
      hp: position.hero[HIT_POINTS]!,
      treasures: position.hero[COLLECTED]!,
      monstersDead: monsters - game.countKillable(),
      actions,
      route,
    };
  }

  private planFor(persona: Persona, game: Game, scratch: Game): readonly Action[] {
    const { graph, plans } = this;
    if (graph.memoryUsed > MOST_MEMORY) {
      graph.reset(scratch);
      plans.clear();
    }
    scratch.position.words.set(game.position.words);
    const root = graph.add();
    let plan = plans.get(root);
    if (!plan)
      plans.set(root, (plan = this.planner.plan(root, persona, persona.leastCostOfWin(game))));
    return plan;
  }
}
