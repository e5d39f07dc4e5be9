import { buildRows, tileAt, type Point, type Rows } from '../model/grid.ts';
import { kitOf } from '../model/kit.ts';
import { terrainAt } from '../model/things.ts';
import { TRAP, type Tile } from '../model/tiles.ts';
import type { Action } from './actions.ts';
import { Board, HAS_POTION, HAS_TRAP, HAS_TREASURE, MINITAUR } from './board.ts';
import { A_TRAP, HERO, THE_JAVELIN, type Deed } from './contacts.ts';
import { Game } from './game.ts';
import type { Entry } from './level.ts';
import { COLLECTED, HIT_POINTS, IN_HAND, JAVELIN, TILE, type Status } from './position.ts';

export interface Monster extends Point {
  readonly kind: Tile;
  readonly isAlive: boolean;
  /** Hit points; for a minitaur, the turns that it stays stunned. */
  readonly vigour: number;
}

/** "hero", "javelin", or the kind of a monster or a hazard. */
export type Party = string;

export interface Happening {
  readonly deed: Deed;
  readonly actor: Party;
  readonly subject: Party;
  readonly amount: number;
  /** Where the actor and the subject stand at the end of the turn. */
  readonly from: Point;
  readonly at: Point;
}

/** A room between two turns, as a player sees it. */
export interface Scene {
  /** The room without its monsters, and without the items that are gone. */
  readonly rows: Rows;
  readonly hero: Point;
  readonly hitPoints: number;
  readonly hasJavelin: boolean;
  /** Where the javelin lies, if it does so in this room. */
  readonly javelin: Point | null;
  readonly treasures: number;
  readonly monsters: readonly Monster[];
  readonly status: Status;
  /** Of the turn that led here. */
  readonly happenings: readonly Happening[];
}

const PARTIES: Readonly<Record<number, Party>> = {
  [HERO]: 'hero',
  [THE_JAVELIN]: 'javelin',
};

/** A game that is played to be watched. */
export class Stage {
  readonly game: Game;
  private readonly deeds: (readonly [Deed, number, number, number])[] = [];

  constructor(entry: Entry, hitPoints?: number) {
    this.game = new Game(new Board(entry), hitPoints, (...deed) => this.deeds.push(deed));
  }

  play(action: Action): Scene {
    this.game.playTurn(action);
    return this.scene();
  }

  scene(): Scene {
    const { board, position } = this.game;
    const { hero, monsterTiles, vigour, status } = position;
    const pointOf = (tile: number): Point => board.terrain.pointOf(tile);
    const kindAt = (tile: number): Tile => tileAt(board.entry.rows, pointOf(tile));
    const kindOf = (monster: number): Tile => kindAt(board.monsterHomes[monster]!);
    const partyOf = (actor: number): Party => PARTIES[actor] ?? kindOf(actor);
    const trapUnder = (actor: number): Tile => {
      const tile = monsterTiles[actor] ?? hero[TILE]!;
      return board.fixtures[tile] === HAS_TRAP ? kindAt(tile) : TRAP;
    };
    const placeOf = (actor: number): Point => pointOf(monsterTiles[actor] ?? hero[TILE]!);
    return {
      rows: buildRows(board.terrain, (point) => this.sceneryAt(point)),
      hero: pointOf(hero[TILE]!),
      hitPoints: hero[HIT_POINTS]!,
      hasJavelin: hero[JAVELIN] === IN_HAND,
      javelin: hero[JAVELIN]! >= 0 ? pointOf(hero[JAVELIN]!) : null,
      treasures: hero[COLLECTED]!,
      monsters: Array.from(monsterTiles, (tile, monster) => ({
        ...pointOf(tile),
        kind: kindOf(monster),
        isAlive: board.monsterKinds[monster] === MINITAUR || vigour[monster]! > 0,
        vigour: vigour[monster]!,
      })),
      status,
      happenings: this.deeds.splice(0).map(([deed, actor, subject, amount]) => ({
        deed,
        actor: actor === A_TRAP ? trapUnder(subject) : partyOf(actor),
        subject: partyOf(subject),
        amount,
        from: placeOf(actor === A_TRAP ? subject : actor),
        at: placeOf(subject),
      })),
    };
  }

  private sceneryAt(point: Point): Tile {
    const { board, position } = this.game;
    const tile = tileAt(board.entry.rows, point);
    const place = board.terrain.tileAt(point);
    const kit = kitOf(board.entry);
    const ground = terrainAt(board.entry, point, kit);
    const item = board.itemNumbers[place]!;
    if (board.fixtures[place] === HAS_TREASURE) return position.treasures[item] ? tile : ground;
    if (board.fixtures[place] === HAS_POTION) return position.potions[item] ? tile : ground;
    return kit.roleOf(tile) === 'enemy' ? ground : tile;
  }
}

/** The opening scene, then one for each action. */
export function replay(entry: Entry, actions: readonly Action[], hitPoints?: number): Scene[] {
  const stage = new Stage(entry, hitPoints);
  return [stage.scene(), ...actions.map((action) => stage.play(action))];
}

/** The blows that the hero took in the turn before a scene. */
export const woundsIn = ({ happenings }: Scene): Happening[] =>
  happenings.filter(
    ({ deed, subject, amount }) =>
      subject === 'hero' && amount > 0 && (deed === 'hit' || deed === 'kill'),
  );
