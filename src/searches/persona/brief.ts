import type { Random } from '../../evolve/random.ts';
import { Board } from '../../game/board.ts';
import { levelFault, portalsIn, type Level } from '../../game/level.ts';
import { NOWHERE, Terrain } from '../../game/terrain.ts';
import { shortestWalk, UNREACHED, walkFrom } from '../../game/walks.ts';
import { buildRows, sameSize, sizeOf, tileAt, type Rows } from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { FLOOR, PORTAL, WALL, type Tile } from '../../model/tiles.ts';
import type { Member as Walls } from '../room/context.ts';
import { flooringOf } from '../room/kinds/ground.ts';
import { stockFor, type Stock } from './stock.ts';
import { conform, isFixed, withSceneryLocked, type PersonaTarget } from './target.ts';

/** Beyond this, 500 steps of planning see too little of a room, and a level takes too long to play. */
const MOST_TILES = 600;
const MINIMUM_WALK = 8;
const TILES_A_STEP = 4;

/** A level in the making: its tiles in reading order, with plain floor for any flooring. An end that is to be placed is `NOWHERE`. */
export interface Draft {
  readonly tiles: Tile[];
  start: number;
  exit: number;
  /** Its walls as the room search's operators last left them. */
  walls?: Walls;
}

export const copyOf = (draft: Draft): Draft => ({ ...draft, tiles: draft.tiles.slice() });

export const isSameDraft = (a: Draft, b: Draft): boolean =>
  a.start === b.start && a.exit === b.exit && a.tiles.every((tile, at) => tile === b.tiles[at]);

/** A target made ready for searching: what may change, and the way between levels and drafts. */
export class Brief {
  readonly target: PersonaTarget;
  readonly kit: Kit;
  readonly stock: Stock;
  /** The room with all its free tiles open. */
  readonly outline: Terrain;
  readonly isFree: readonly boolean[];
  readonly freeTiles: readonly number[];
  readonly own: Draft;
  readonly hasOwnWalls: boolean;
  /** The designer has painted nothing that may change. */
  readonly isBlank: boolean;
  readonly obstacle: string | null;
  /** The walk from start to exit that a level must have, where the room allows it. */
  readonly minimumWalk: number;
  private readonly flooring: string;

  constructor(room: PersonaTarget) {
    const target = withSceneryLocked(room);
    const { rows, ends } = target;
    this.kit = kitOf(target);
    this.stock = stockFor(target);
    this.flooring = flooringOf(target).join('');
    const outline = new Terrain(conform([], target), this.kit);
    const all = Array.from({ length: outline.size }, (_, tile) => tile);
    this.target = target;
    this.outline = outline;
    this.isFree = all.map((tile) => !isFixed(target, outline.pointOf(tile)));
    this.freeTiles = all.filter((tile) => this.isFree[tile]);
    this.own = {
      tiles: this.tilesOf(rows),
      start: ends ? outline.tileAt(ends.start) : NOWHERE,
      exit: ends ? outline.tileAt(ends.exit) : NOWHERE,
    };
    this.hasOwnWalls = this.freeTiles.some((tile) => this.own.tiles[tile] === WALL);
    this.isBlank = this.freeTiles.every((tile) => this.own.tiles[tile] === FLOOR);
    this.obstacle = this.findObstacle();
    this.minimumWalk = this.obstacle === null ? this.attainableWalk() : 0;
  }

  rowsOf({ tiles }: Draft): Rows {
    const { width, height } = this.outline;
    const floored = (tile: Tile, at: number) =>
      tile === FLOOR && this.isFree[at] ? this.flooring[at]! : tile;
    const text = (this.target.kinds ? tiles.map(floored) : tiles).join('');
    return Array.from({ length: height }, (_, y) => text.slice(y * width, (y + 1) * width));
  }

  levelOf(draft: Draft): Level {
    const { outline } = this;
    return {
      rows: this.rowsOf(draft),
      start: outline.pointOf(draft.start),
      exit: outline.pointOf(draft.exit),
      ...(this.target.kinds && { kinds: this.target.kinds }),
    };
  }

  /** A level found for any target, made to fit this one; null if it is of another size. */
  draftOf(level: Level): Draft | null {
    const { outline, target } = this;
    if (!sameSize(sizeOf(level.rows), outline)) return null;
    const { start, exit } = target.ends ?? level;
    const rows = conform(level.rows, target);
    if (levelFault({ rows, start, exit })) return null;
    const tiles = this.tilesOf(rows);
    if (!tiles.every(this.kit.has)) return null;
    return { tiles, start: outline.tileAt(start), exit: outline.tileAt(exit) };
  }

  /** Leaves no portal or one pair, one hero and one exit. */
  repair(draft: Draft, random: Random): void {
    this.pairPortals(draft, random);
    for (const end of ['start', 'exit'] as const) {
      if (draft[end] !== NOWHERE) continue;
      const isVacant = (tile: number) =>
        tile !== draft.start && tile !== draft.exit && draft.tiles[tile] !== PORTAL;
      draft[end] = random.pick(this.freeTiles.filter(isVacant));
      draft.tiles[draft[end]] = FLOOR;
    }
  }

  private tilesOf(rows: Rows): Tile[] {
    return Array.from(rows.join(''), (tile, at) =>
      this.isFree[at] && this.kit.isGround(tile) ? FLOOR : tile,
    );
  }

  private pairPortals({ tiles, start, exit }: Draft, random: Random): void {
    const loose = this.freeTiles.filter((tile) => tiles[tile] === PORTAL);
    const fixed = tiles.filter((tile) => tile === PORTAL).length - loose.length;
    const wanted = fixed === 0 && loose.length < 2 ? 0 : 2 - fixed;
    while (loose.length > wanted) tiles[random.take(loose)] = FLOOR;
    if (loose.length < wanted)
      tiles[random.pick(this.freeTiles.filter((tile) => tile !== start && tile !== exit))] = PORTAL;
  }

  private findObstacle(): string | null {
    const { outline, own, target } = this;
    if (outline.size > MOST_TILES)
      return `The persona search takes rooms of up to ${MOST_TILES} tiles, such as 24 by 25. This one has ${outline.size}.`;
    if (this.freeTiles.length < 4)
      return 'Nearly every tile is locked, so there is nothing to vary.';
    if (portalsIn(conform([], target)).length > 2)
      return 'More than two portals are locked, but a room takes one pair.';
    const reach = walkFrom(outline, target.ends ? own.start : this.freeTiles[0]!);
    if (target.ends && reach[own.exit] === UNREACHED)
      return 'Locked walls or void cut the way in off from the way out.';
    const isCutOff = (tile: Tile, at: number) =>
      !this.isFree[at] && this.kit.isOpen(tile) && reach[at] === UNREACHED;
    return own.tiles.some(isCutOff)
      ? 'Locked walls or void cut off a door or a locked tile.'
      : null;
  }

  /** A small room has no space for a long walk, and walls cannot lengthen a way that is locked open. */
  private attainableWalk(): number {
    const { rows, ends, kinds } = this.target;
    const roomFor = Math.min(MINIMUM_WALK, Math.ceil(this.freeTiles.length / TILES_A_STEP));
    if (!ends) return roomFor;
    const walled = buildRows(this.outline, (point) =>
      this.isFree[this.outline.tileAt(point)] ? WALL : tileAt(rows, point),
    );
    const lockedWalk = shortestWalk(new Board({ rows: walled, kinds, ...ends }));
    return lockedWalk === UNREACHED ? roomFor : Math.min(roomFor, lockedWalk);
  }
}
