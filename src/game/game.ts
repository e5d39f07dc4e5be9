import { aimOf, isThrow, WAIT, type Action } from './actions.ts';
import { BLOB, MINITAUR, OGRE, WIZARD, type Board } from './board.ts';
import { Contacts, HERO, THE_JAVELIN, type Witness } from './contacts.ts';
import { HERO_HIT_POINTS } from './level.ts';
import { IN_HAND, JAVELIN, Position, TILE } from './position.ts';
import { NOWHERE } from './terrain.ts';

const SPELL_RANGE = 3;

/** The turns of MiniDungeons 2. A turn changes `position` in place, and allocates nothing. */
export class Game {
  readonly board: Board;
  readonly position: Position;
  private readonly contacts: Contacts;

  constructor(board: Board, hitPoints = HERO_HIT_POINTS, witness: Witness | null = null) {
    this.board = board;
    this.position = new Position(board, hitPoints);
    this.contacts = new Contacts(board, this.position, witness);
  }

  /** An action that is not allowed still spends the turn. Monsters act even after a win or a death. */
  playTurn(action: Action): void {
    if (isThrow(action)) this.throwJavelin(aimOf(action));
    else if (action !== WAIT) this.moveHero(action);
    const count = this.board.monsterKinds.length;
    for (let monster = 0; monster < count; monster++) this.act(monster);
  }

  /** The monster or corpse that a throw at a tile would hit, or -1 if the throw is not allowed. */
  victimAt(tile: number): number {
    const { hero, monsterTiles } = this.position;
    if (hero[JAVELIN] !== IN_HAND || !this.board.geometry.sees(hero[TILE]!, tile)) return -1;
    for (let monster = 0; monster < monsterTiles.length; monster++)
      if (monsterTiles[monster] === tile) return monster;
    return -1;
  }

  /** Whether a monster lives and is not a minitaur. */
  isKillable(monster: number): boolean {
    return this.board.monsterKinds[monster] !== MINITAUR && this.position.vigour[monster]! > 0;
  }

  countKillable(): number {
    let count = 0;
    for (let monster = 0; monster < this.position.vigour.length; monster++)
      if (this.isKillable(monster)) count++;
    return count;
  }

  private moveHero(direction: number): void {
    const { hero } = this.position;
    const target = this.board.terrain.beside(hero[TILE]!, direction);
    if (target !== NOWHERE) this.contacts.enter(HERO, target);
    if (hero[JAVELIN] === hero[TILE]) hero[JAVELIN] = IN_HAND;
  }

  private throwJavelin(tile: number): void {
    const victim = this.victimAt(tile);
    if (victim < 0) return;
    this.position.hero[JAVELIN] = tile;
    this.contacts.strikeFromAfar(THE_JAVELIN, victim);
  }

  private act(monster: number): void {
    const { board, position } = this;
    const kind = board.monsterKinds[monster]!;
    const vigour = position.vigour[monster]!;
    const tile = position.monsterTiles[monster]!;
    const heroTile = position.hero[TILE]!;
    if (kind === MINITAUR) {
      if (vigour > 0) position.vigour[monster] = vigour - 1;
      else this.approach(monster, heroTile);
    } else if (vigour === 0) return;
    else if (kind === BLOB)
      this.approach(monster, this.nearestInSight(tile, board.potions, position.potions));
    else if (kind === OGRE)
      this.approach(monster, this.nearestInSight(tile, board.treasures, position.treasures));
    else if (!board.geometry.sees(tile, heroTile)) return;
    else if (kind === WIZARD && board.terrain.manhattan(tile, heroTile) <= SPELL_RANGE)
      this.contacts.strikeFromAfar(monster, HERO);
    else this.approach(monster, heroTile);
  }

  /** The tile of the hero or of a lure. Ties go to the hero, then to reading order. */
  private nearestInSight(from: number, lures: readonly number[], areLeft: Int16Array): number {
    const { geometry, terrain } = this.board;
    const heroTile = this.position.hero[TILE]!;
    let nearest = geometry.sees(from, heroTile) ? heroTile : NOWHERE;
    let least = nearest === NOWHERE ? terrain.size : terrain.manhattan(from, heroTile);
    for (let lure = 0; lure < lures.length; lure++) {
      if (!areLeft[lure]) continue;
      const distance = terrain.manhattan(from, lures[lure]!);
      if (distance >= least || !geometry.sees(from, lures[lure]!)) continue;
      nearest = lures[lure]!;
      least = distance;
    }
    return nearest;
  }

  private approach(monster: number, goal: number): void {
    if (goal === NOWHERE) return;
    const step = this.board.geometry.stepTowards(this.position.monsterTiles[monster]!, goal);
    if (step !== NOWHERE) this.contacts.enter(monster, step);
  }
}
