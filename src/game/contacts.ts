import {
  BLOB,
  HAS_PORTAL,
  HAS_POTION,
  HAS_TRAP,
  HAS_TREASURE,
  MINITAUR,
  OGRE,
  WIZARD,
  type Board,
} from './board.ts';
import { COLLECTED, HAS_WON, HIT_POINTS, TILE, type Position } from './position.ts';

/** Those who act, besides the monsters, which go by their numbers. */
export const HERO = -1;
export const THE_JAVELIN = -2;
export const A_TRAP = -3;

const STUN_TURNS = 5;
const POTION_HEALING = 2;
const LARGEST_BLOB = 3;

export type Deed = 'hit' | 'kill' | 'stun' | 'waste' | 'merge' | 'drink' | 'loot' | 'teleport';

/** Hears of all that happens, for telling to a player. */
export type Witness = (deed: Deed, actor: number, subject: number, amount: number) => void;

/** What happens when the hero or a monster steps into a tile. */
export class Contacts {
  private readonly board: Board;
  private readonly position: Position;
  private readonly witness: Witness | null;
  /** The move under way. A mover that dies part-way goes on, and stays dead whatever it gains. */
  private mover = HERO;
  private moverKind = HERO;
  private hasMoverDied = false;
  private isBlocked = false;

  constructor(board: Board, position: Position, witness: Witness | null) {
    this.board = board;
    this.position = position;
    this.witness = witness;
  }

  /** Meets all on the tile: the hero, then the rest in the reading order of their starting tiles. */
  enter(mover: number, tile: number): void {
    const { hero, monsterTiles, vigour } = this.position;
    this.mover = mover;
    this.moverKind = this.kindOf(mover);
    this.hasMoverDied = mover === HERO && hero[HIT_POINTS]! <= 0;
    this.isBlocked = false;
    if (mover !== HERO && hero[TILE] === tile) this.meet(HERO);
    const earlier = this.board.monstersBefore[tile]!;
    this.meetMonsters(tile, 0, earlier);
    if (this.makesContact()) this.meetFixtures(tile);
    this.meetMonsters(tile, earlier, monsterTiles.length);

    if (mover === HERO) {
      if (!this.isBlocked) hero[TILE] = tile;
      return;
    }
    if (!this.isBlocked) monsterTiles[mover] = tile;
    if (this.hasMoverDied) vigour[mover] = 0;
  }

  /** A javelin or a spell: one point of damage, and nothing strikes back. */
  strikeFromAfar(actor: number, victim: number): void {
    if (victim === HERO || this.isActive(victim)) this.hurt(actor, victim, 1);
    else this.witness?.('waste', actor, victim, 0);
  }

  private kindOf(actor: number): number {
    return actor === HERO ? HERO : this.board.monsterKinds[actor]!;
  }

  /** Alive, and not stunned. */
  private isActive(actor: number): boolean {
    if (actor === HERO) return this.position.hero[HIT_POINTS]! > 0;
    const vigour = this.position.vigour[actor]!;
    return this.board.monsterKinds[actor] === MINITAUR ? vigour <= 0 : vigour > 0;
  }

  private makesContact(): boolean {
    return this.moverKind !== WIZARD && !(this.mover === HERO && this.hasMoverDied);
  }

  private meetMonsters(tile: number, first: number, end: number): void {
    const { monsterTiles } = this.position;
    for (let monster = first; monster < end; monster++)
      if (monsterTiles[monster] === tile) this.meet(monster);
  }

  private meet(other: number): void {
    if (!this.isActive(other)) return;
    if (this.makesContact()) {
      if (this.moverKind === BLOB && this.kindOf(other) === BLOB) this.absorb(other);
      else this.fight(other);
    }
    if (this.isActive(other)) this.isBlocked = true;
  }

  private fight(other: number): void {
    const { vigour } = this.position;
    const kind = this.kindOf(other);
    const damage = this.damageOf(this.mover);
    // A blob answers with what the blow has left of it, which can be less than nothing.
    const answer = kind === BLOB ? vigour[other]! - damage : this.damageOf(other);
    this.hurt(this.mover, other, damage);
    if (other !== HERO && vigour[other]! < 0) vigour[other] = 0;
    if (kind !== WIZARD) this.hurtMover(other, answer);
  }

  private absorb(blob: number): void {
    const { vigour } = this.position;
    vigour[this.mover] = Math.min(LARGEST_BLOB, vigour[this.mover]! + vigour[blob]!);
    vigour[blob] = 0;
    this.witness?.('merge', this.mover, blob, 0);
  }

  private damageOf(actor: number): number {
    const kind = this.kindOf(actor);
    if (kind === BLOB) return this.position.vigour[actor]!;
    return kind === OGRE ? 2 : 1;
  }

  private hurtMover(actor: number, damage: number): void {
    this.hurt(actor, this.mover, damage);
    if (this.moverKind !== MINITAUR && !this.isActive(this.mover)) this.hasMoverDied = true;
  }

  private hurt(actor: number, victim: number, damage: number): void {
    const { hero, vigour } = this.position;
    if (this.kindOf(victim) === MINITAUR) {
      if (vigour[victim]! > 0) return;
      vigour[victim] = STUN_TURNS;
      this.witness?.('stun', actor, victim, 0);
      return;
    }
    const left = victim === HERO ? (hero[HIT_POINTS]! -= damage) : (vigour[victim]! -= damage);
    this.witness?.(left <= 0 && left + damage > 0 ? 'kill' : 'hit', actor, victim, damage);
  }

  private meetFixtures(tile: number): void {
    const fixture = this.board.fixtures[tile];
    if (fixture === HAS_TRAP) this.hurtMover(A_TRAP, 1);
    else if (fixture === HAS_POTION) this.drink(this.board.itemNumbers[tile]!);
    else if (fixture === HAS_TREASURE) this.loot(this.board.itemNumbers[tile]!);
    if (this.mover !== HERO) return;
    if (fixture === HAS_PORTAL) this.teleport(tile);
    if (tile === this.board.exit) this.position.hero[HAS_WON] = 1;
  }

  private drink(potion: number): void {
    const { hero, vigour, potions } = this.position;
    const { mover } = this;
    if (!potions[potion] || (mover !== HERO && this.moverKind !== BLOB)) return;
    potions[potion] = 0;
    if (mover === HERO) hero[HIT_POINTS]! += POTION_HEALING;
    else vigour[mover] = Math.min(LARGEST_BLOB, vigour[mover]! + 1);
    this.witness?.('drink', mover, mover, mover === HERO ? POTION_HEALING : 0);
  }

  private loot(treasure: number): void {
    const { hero, treasures } = this.position;
    const { mover } = this;
    if (!treasures[treasure] || (mover !== HERO && this.moverKind !== OGRE)) return;
    treasures[treasure] = 0;
    if (mover === HERO) hero[COLLECTED]!++;
    this.witness?.('loot', mover, mover, 0);
  }

  private teleport(portal: number): void {
    const landing = this.board.landingOf(portal);
    if (landing === portal) return;
    this.position.hero[TILE] = landing;
    // Either way the hero does not end on the tile entered.
    this.isBlocked = true;
    this.witness?.('teleport', HERO, HERO, 0);
  }
}
