import { roomsById, sameSpot, type Dungeon, type Spot } from '../model/dungeon.ts';
import type { Point } from '../model/grid.ts';
import { kindRules, kitOf } from '../model/kit.ts';
import type { Action } from './actions.ts';
import { Board } from './board.ts';
import { HERO } from './contacts.ts';
import { Game } from './game.ts';
import { Geometry } from './geometry.ts';
import { movesTo } from './guide.ts';
import { PERSONAS, type PersonaId } from './personas.ts';
import { Planner } from './planner.ts';
import { PositionGraph } from './position-graph.ts';
import { COLLECTED, ELSEWHERE, HAS_WON, HIT_POINTS, IN_HAND, JAVELIN, TILE } from './position.ts';
import { NOWHERE } from './terrain.ts';

export interface Wound extends Spot {
  readonly amount: number;
}

/** A persona that stands on one tile this often while nothing happens is going in circles. */
const MOST_VISITS = 3;
const MOST_TURNS_A_ROOM = 2000;

/** A persona's hero in a whole dungeon. Health and the javelin go with it, and each room stays as it was left. */
export class Hero {
  readonly route: Spot[] = [];
  readonly wounds: Wound[] = [];
  hitPoints: number;
  turns = 0;
  treasures = 0;
  monstersDead = 0;
  private readonly dungeon: Dungeon;
  private readonly fullHealth: number;
  private readonly graph = new PositionGraph();
  private readonly planner = new Planner(this.graph);
  private readonly games = new Map<string, Game>();
  private room = '';

  constructor(dungeon: Dungeon, hitPoints: number) {
    this.dungeon = dungeon;
    this.hitPoints = this.fullHealth = hitPoints;
  }

  private get game(): Game {
    return this.games.get(this.room)!;
  }

  enter(spot: Spot): void {
    const hasJavelin = this.room === '' || this.game.position.hero[JAVELIN] === IN_HAND;
    this.room = spot.room;
    if (!this.games.has(spot.room)) this.games.set(spot.room, this.gameTowards(null));
    const { hero } = this.game.position;
    hero[TILE] = this.game.board.terrain.tileAt(spot);
    hero[HIT_POINTS] = this.hitPoints;
    if (hasJavelin || hero[JAVELIN] === hero[TILE]) hero[JAVELIN] = IN_HAND;
    else if (hero[JAVELIN] === IN_HAND) hero[JAVELIN] = ELSEWHERE;
    this.route.push(spot);
  }

  hasClearedRoom(): boolean {
    return this.game.countKillable() === 0;
  }

  /** Does what the persona wants in this room, and ends on a tile of it. False if the hero dies or finds no way. */
  goTo(place: Point, id: PersonaId): boolean {
    this.games.set(this.room, this.gameTowards(place));
    const { board, position } = this.game;
    const scratch = new Game(board);
    const visits = new Map<string, number>();
    this.graph.reset(scratch);
    this.graph.setPersona(PERSONAS[id]);
    for (let turn = 0; turn < MOST_TURNS_A_ROOM && this.hitPoints > 0; turn++) {
      const javelin = this.javelinToFetch();
      const aim = javelin ?? this.nextTarget(id);
      if (!aim && position.hero[TILE] === board.exit) return true;
      const state = [position.hero[TILE], this.hitPoints, this.treasures, this.monstersDead].join();
      visits.set(state, (visits.get(state) ?? 0) + 1);
      // The planner sees a few turns ahead and never counts on the javelin, so a plain walk helps it out.
      const isPlain = javelin !== null || visits.get(state)! > MOST_VISITS;
      const actions = isPlain ? movesTo(this.game, aim ?? place, NOWHERE) : this.plan(id, scratch);
      if (!actions || visits.get(state)! > 4 * MOST_VISITS)
        return id !== 'R' && this.goTo(place, 'R');
      this.playUntilEvent(actions);
    }
    return false;
  }

  /** The same room and position, with another way out. */
  private gameTowards(exit: Point | null): Game {
    const { rows, ground } = roomsById(this.dungeon).get(this.room)!;
    const before = this.games.get(this.room);
    const entry = { rows, ground, start: { x: 0, y: 0 }, exit, ...kindRules(this.dungeon) };
    const geometry = before?.board.geometry ?? new Geometry(rows, kitOf(entry));
    const game = new Game(
      new Board(entry, geometry),
      this.fullHealth,
      (deed, _, subject, amount) => {
        if (subject === HERO && amount > 0 && (deed === 'hit' || deed === 'kill'))
          this.hurt(amount);
      },
    );
    if (before) game.position.words.set(before.position.words);
    return game;
  }

  private hurt(amount: number): void {
    this.wounds.push({ ...this.spot(), amount });
  }

  private spot(): Spot {
    const { board, position } = this.game;
    return { room: this.room, ...board.terrain.pointOf(position.hero[TILE]!) };
  }

  private canReach(tile: number): boolean {
    const { board, position } = this.game;
    return board.geometry.routeLength(position.hero[TILE]!, tile) >= 0;
  }

  /** Where the javelin lies, once no living monster has the hero in sight. */
  private javelinToFetch(): Point | null {
    const { board, position } = this.game;
    const [tile, javelin] = [position.hero[TILE]!, position.hero[JAVELIN]!];
    if (javelin < 0 || !this.canReach(javelin)) return null;
    const isWatched = position.monsterTiles.some(
      (at, monster) => this.game.isKillable(monster) && board.geometry.sees(at, tile),
    );
    return isWatched ? null : board.terrain.pointOf(javelin);
  }

  /** A treasure or a monster that the persona would not leave without. */
  private nextTarget(id: PersonaId): Point | null {
    const { board, position } = this.game;
    const tiles =
      id === 'TC'
        ? board.treasures.filter((_, treasure) => position.treasures[treasure])
        : id === 'MK'
          ? [...position.monsterTiles].filter((_, monster) => this.game.isKillable(monster))
          : [];
    const tile = tiles.find((each) => this.canReach(each));
    return tile === undefined ? null : board.terrain.pointOf(tile);
  }

  private plan(id: PersonaId, scratch: Game): Action[] {
    const { position } = this.game;
    position.hero[HAS_WON] = 0;
    scratch.position.words.set(position.words);
    return this.planner.plan(
      this.graph.add(),
      PERSONAS[id],
      PERSONAS[id].leastCostOfWin(this.game),
    );
  }

  /** A kill, a wound or a find is reason to think again. */
  private playUntilEvent(actions: readonly Action[]): void {
    const { game } = this;
    const { hero } = game.position;
    for (const action of actions) {
      const [living, collected, javelin] = [game.countKillable(), hero[COLLECTED]!, hero[JAVELIN]];
      const { hitPoints } = this;
      game.playTurn(action);
      this.turns++;
      this.hitPoints = Math.max(0, hero[HIT_POINTS]!);
      this.treasures += hero[COLLECTED]! - collected;
      this.monstersDead += living - game.countKillable();
      const spot = this.spot();
      if (!sameSpot(spot, this.route.at(-1)!)) this.route.push(spot);
      if (
        hitPoints !== this.hitPoints ||
        living !== game.countKillable() ||
        javelin !== hero[JAVELIN]
      )
        return;
    }
  }
}
