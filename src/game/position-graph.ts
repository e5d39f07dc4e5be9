import { throwAt, type Action } from './actions.ts';
import type { Game } from './game.ts';
import { withRoomFor } from './growth.ts';
import type { Persona } from './personas.ts';
import { ELSEWHERE, HAS_WON, HIT_POINTS, IN_HAND, JAVELIN, TILE } from './position.ts';
import { NOWHERE } from './terrain.ts';

const UNKNOWN = -1;
/** The fields of a position's record, which its words follow. */
const COST = 0;
const IS_WON = 1;
const FIRST_EDGE = 2;
const END_EDGE = 3;
const SAME_HASH = 4;
const MARK = 5;
const WORDS = 6;
const HASH_BITS = 13;

/**
 * The positions that planning has met, and the turns between them. A persona's tree search comes
 * to the same few positions again and again; here each turn from each is simulated only once.
 * A position's id is the place of its record.
 */
export class PositionGraph {
  private game!: Game;
  private persona!: Persona;
  private records: Int32Array = new Int32Array(1 << 14);
  private used = 0;
  /** An action, then the position that it leads to. */
  private edges: Int32Array = new Int32Array(1 << 13);
  private edgesUsed = 0;
  private readonly lastByHash = new Int32Array(1 << HASH_BITS);

  /** In 32-bit words. */
  get memoryUsed(): number {
    return this.used;
  }

  /** Forgets all positions. The graph then uses `game` as its scratch pad. */
  reset(game: Game): void {
    this.game = game;
    this.used = this.edgesUsed = 0;
    this.lastByHash.fill(UNKNOWN);
  }

  /** Keeps the positions and turns, and forgets only their costs. */
  setPersona(persona: Persona): void {
    this.persona = persona;
    const stride = WORDS + this.game.position.words.length;
    for (let id = 0; id < this.used; id += stride) this.records[id + COST] = UNKNOWN;
  }

  /** The id of the game's present position. A planner does not count on getting the javelin back. */
  add(): number {
    const { hero, words } = this.game.position;
    if (hero[JAVELIN] !== IN_HAND) hero[JAVELIN] = ELSEWHERE;
    if (hero[HIT_POINTS]! <= 0) hero[HIT_POINTS] = hero[HAS_WON] = 0;
    let hash = 0;
    for (let i = 0; i < words.length; i++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ words[i]!, 0x9e3779b1);
    const slot = hash >>> (32 - HASH_BITS);
    for (let id = this.lastByHash[slot]!; id !== UNKNOWN; id = this.records[id + SAME_HASH]!)
      if (this.holds(id, words)) return id;
    return this.append(slot);
  }

  isWon(id: number): boolean {
    return this.records[id + IS_WON] === 1;
  }

  /** A number that a search may leave on a position; at first 0. */
  mark(id: number, mark: number): void {
    this.records[id + MARK] = mark;
  }

  markOf(id: number): number {
    return this.records[id + MARK]!;
  }

  costOf(id: number): number {
    if (this.records[id + COST] === UNKNOWN) {
      this.load(id);
      this.records[id + COST] = this.persona.costOf(this.game);
    }
    return this.records[id + COST]!;
  }

  /** A position's edges run from here to `endEdge`, two places apart. */
  firstEdge(id: number): number {
    if (this.records[id + FIRST_EDGE] === UNKNOWN) this.expand(id);
    return this.records[id + FIRST_EDGE]!;
  }

  endEdge(id: number): number {
    return this.records[id + END_EDGE]!;
  }

  actionOf(edge: number): Action {
    return this.edges[edge]!;
  }

  targetOf(edge: number): number {
    return this.edges[edge + 1]!;
  }

  private holds(id: number, words: Int32Array): boolean {
    const { records } = this;
    for (let i = 0; i < words.length; i++) if (records[id + WORDS + i] !== words[i]) return false;
    return true;
  }

  private append(slot: number): number {
    const { hero, words } = this.game.position;
    const id = this.used;
    this.used += WORDS + words.length;
    const records = (this.records = withRoomFor(this.records, this.used));
    for (let i = 0; i < words.length; i++) records[id + WORDS + i] = words[i]!;
    records[id + COST] = this.persona.costOf(this.game);
    records[id + IS_WON] = hero[HAS_WON]!;
    records[id + FIRST_EDGE] = UNKNOWN;
    records[id + MARK] = 0;
    records[id + SAME_HASH] = this.lastByHash[slot]!;
    return (this.lastByHash[slot] = id);
  }

  private load(id: number): void {
    const { records } = this;
    const { words } = this.game.position;
    for (let i = 0; i < words.length; i++) words[i] = records[id + WORDS + i]!;
  }

  private expand(id: number): void {
    const first = this.edgesUsed;
    this.load(id);
    this.listActions();
    for (let edge = first; edge < this.edgesUsed; edge += 2) {
      if (edge > first) this.load(id);
      this.game.playTurn(this.edges[edge]!);
      this.edges[edge + 1] = this.add();
    }
    this.records[id + FIRST_EDGE] = first;
    this.records[id + END_EDGE] = this.edgesUsed;
  }

  /** Throws at each tile in sight that holds a monster or corpse, then moves that meet no wall. */
  private listActions(): void {
    const { game } = this;
    const { hero, monsterTiles } = game.position;
    this.edges = withRoomFor(this.edges, this.edgesUsed + 2 * (monsterTiles.length + 4));
    for (let monster = 0; hero[JAVELIN] === IN_HAND && monster < monsterTiles.length; monster++)
      if (game.victimAt(monsterTiles[monster]!) === monster)
        this.list(throwAt(monsterTiles[monster]!));
    for (let direction = 0; direction < 4; direction++)
      if (game.board.terrain.beside(hero[TILE]!, direction) !== NOWHERE) this.list(direction);
  }

  private list(action: Action): void {
    this.edges[this.edgesUsed] = action;
    this.edgesUsed += 2;
  }
}
