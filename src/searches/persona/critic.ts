import { PERSONA_IDS } from '../../game/personas.ts';
import type { Playthrough } from '../../game/playtester.ts';
import type { Terrain } from '../../game/terrain.ts';
import { miss, sumBy } from '../../model/numbers.ts';
import { DOOR, FLOOR, PORTAL, POTION, TRAP, WALL, type Tile } from '../../model/tiles.ts';
import { followOf } from '../follow.ts';
import type { Brief } from './brief.ts';
import { killableOn, type Trial } from './trial.ts';
import type { Walling } from './walling.ts';

/** A room that teaches has few pieces of few kinds. */
const TILES_A_PIECE = 12;
const EASY_KINDS = 4;
/** A monster this near the start strikes before the player has looked round. */
const AMBUSH_DISTANCE = 3;

/** What a level loses for moving all of the designer's walls, all of their pieces, and for each piece added. */
const NEARNESS = {
  close: { walls: 3, pieces: 0.4, additions: 0.08 },
  style: { walls: 0, pieces: 0.15, additions: 0 },
  free: { walls: 0, pieces: 0, additions: 0 },
};

/** Walls that score this are as good as the designer's own, which would otherwise win every cell. */
const AMPLE_STYLE = 0.88;

function clutter(pieces: readonly Tile[], allowed: number): number {
  const excess = Math.max(0, pieces.length - allowed);
  return 0.025 * excess + 0.05 * Math.max(0, new Set(pieces).size - EASY_KINDS);
}

/** Each persona needs something to want, and a way of its own to it. */
function lackOfChoice({ board, playtest }: Trial): number {
  const runnersTiles = new Set(playtest.R.route);
  const sameness = ({ route }: Playthrough) =>
    Math.max(0, 1 - route.filter((tile) => !runnersTiles.has(tile)).length / 4);
  return (
    ([0.35, 0.03][board.treasures.length] ?? 0) +
    ([0.35, 0.06][killableOn(board)] ?? 0) +
    0.12 * sameness(playtest.TC) +
    0.08 * sameness(playtest.MK)
  );
}

function unfairness({ board, reach, playtest }: Trial): number {
  const ambush = sumBy(board.monsterHomes, (home) => Math.max(0, AMBUSH_DISTANCE - reach[home]!));
  const deaths = PERSONA_IDS.filter((id) => playtest[id].outcome === 'lost').length;
  return 0.1 * ambush + [0, 0.03, 0.08, 0.4][deaths]!;
}

/** Steps straight back to the tile before. A dead end takes one; more are dithering. */
const reversalsIn = ({ route }: Playthrough): number =>
  route.filter((tile, turn) => tile === route[turn - 2]).length;

/** The lesson holds only if the personas do what their names say, and do it plainly. */
function outOfCharacter({ board, playtest }: Trial): number {
  const { TC, MK } = playtest;
  const undone = (done: number, all: number, { outcome }: Playthrough) =>
    all === 0 || outcome === 'lost' ? 0 : 1 - done / all;
  return (
    0.2 * undone(TC.treasures, board.treasures.length, TC) +
    0.2 * undone(MK.monstersDead, killableOn(board), MK) +
    0.01 * sumBy(PERSONA_IDS, (id) => Math.min(15, Math.max(0, reversalsIn(playtest[id]) - 3)))
  );
}

/** Potions, traps and portals that nobody touches, treasure in the open, and empty dead ends. */
function idleness({ draft, board, playtest }: Trial): number {
  const { terrain } = board;
  const isTrodden = new Uint8Array(terrain.size);
  isTrodden[draft.start] = 1;
  for (const id of PERSONA_IDS)
    for (const tile of playtest[id].route) isTrodden[tile] = isTrodden[board.landingOf(tile)] = 1;
  let faults = 0.015 * sumBy(board.treasures, (tile) => Math.max(0, terrain.openSides(tile) - 2));
  draft.tiles.forEach((kind, tile) => {
    if (isTrodden[tile]) return;
    if (kind === POTION || kind === TRAP || kind === PORTAL) faults += 0.05;
    else if (kind === FLOOR && terrain.openSides(tile) === 1) faults += 0.02;
  });
  return faults;
}

const shortness = ({ board: { terrain }, walk }: Trial): number =>
  0.2 * miss(walk / (terrain.width + terrain.height), 0.75, Infinity);

const FAULTS = [lackOfChoice, unfairness, outOfCharacter, idleness, shortness];

/** How gladly a designer would use a level, from 1 down towards 0. */
export function designersCritic(brief: Brief, walling: Walling): (trial: Trial) => number {
  const nearness = NEARNESS[followOf(brief.target)];
  const isPiece = (tile: Tile): boolean => {
    const plain = brief.kit.plainTile(tile);
    return plain !== FLOOR && plain !== DOOR && brief.kit.isOpen(tile);
  };
  // Trials with the same walls share a terrain.
  const roughnesses = new WeakMap<Terrain, number>();

  function roughness({ level, board: { terrain } }: Trial): number {
    if (!roughnesses.has(terrain))
      roughnesses.set(terrain, 0.6 * Math.max(0, AMPLE_STYLE - walling.score(level.rows)));
    return roughnesses.get(terrain)!;
  }

  const { tiles } = brief.own;
  const ownPieces = brief.freeTiles.filter((at) => isPiece(tiles[at]!));

  /** The designer should know the room again: by its walls, and a little by its pieces. */
  function strangeness({ draft }: Trial): number {
    const isMoved = (at: number) => (draft.tiles[at] === WALL) !== (tiles[at] === WALL);
    const movedWalls = brief.hasOwnWalls ? brief.freeTiles.filter(isMoved).length : 0;
    const added = draft.tiles.filter((tile, at) => isPiece(tile) && tile !== tiles[at]).length;
    const lostPieces = ownPieces.filter((at) => draft.tiles[at] !== tiles[at]).length;
    return (
      nearness.additions * added +
      (nearness.walls * movedWalls) / tiles.length +
      (nearness.pieces * lostPieces) / Math.max(1, ownPieces.length)
    );
  }

  const allowed = Math.max(tiles.length / TILES_A_PIECE, tiles.filter(isPiece).length);
  const faults = [
    ...FAULTS,
    roughness,
    strangeness,
    ({ draft }: Trial) => clutter(draft.tiles.filter(isPiece), allowed),
  ];
  return (trial) => Math.exp(-sumBy(faults, (fault) => fault(trial)));
}
