import { PERSONA_IDS } from '../../game/personas.ts';
import type { Playtest } from '../../game/playtester.ts';
import { NOWHERE } from '../../game/terrain.ts';
import { FLOOR, PORTAL, TRAP, TREASURE, type Tile } from '../../model/tiles.ts';
import type { Sketch } from './sketch.ts';

const SAFE_DISTANCE = 4;

const fromStart = ({ brief, draft }: Sketch, tile: number): number =>
  brief.outline.manhattan(draft.start, tile);

const anyPiece = (sketch: Sketch): number => sketch.any((tile) => sketch.isPiece(tile));

const vacantNear = (sketch: Sketch, centre: number, radius: number): number =>
  sketch.any(
    (tile) => sketch.isVacant(tile) && sketch.brief.outline.manhattan(tile, centre) <= radius,
  );

/** Loot goes in corners and nooks, traps in narrow places, and monsters away from the start. */
export function place(sketch: Sketch, kind: Tile): void {
  const isLoot = sketch.brief.kit.roleOf(kind) === 'treasure';
  const worth = (tile: number): number =>
    Math.min(SAFE_DISTANCE, fromStart(sketch, tile)) -
    (isLoot || kind === TRAP ? sketch.openSides(tile) : 0);
  sketch.put(sketch.favoured(worth, isLoot ? 5 : 2), kind);
}

export const addMonster = (sketch: Sketch): void =>
  place(sketch, sketch.random.pick(sketch.brief.stock.monsters));

export const addPiece = (sketch: Sketch): void =>
  place(sketch, sketch.random.pick(sketch.brief.stock.pieces));

export const removePiece = (sketch: Sketch): void => sketch.put(anyPiece(sketch), FLOOR);

export const changePiece = (sketch: Sketch): void =>
  sketch.put(anyPiece(sketch), sketch.random.pick(sketch.brief.stock.pieces));

export function movePiece(sketch: Sketch): void {
  const from = anyPiece(sketch);
  if (from === NOWHERE) return;
  const kind = sketch.draft.tiles[from]!;
  if (sketch.random.chance(0.4)) place(sketch, kind);
  else sketch.put(vacantNear(sketch, from, 2), kind);
  sketch.put(from, FLOOR);
}

export function guardTreasure(sketch: Sketch): void {
  const { kit, stock } = sketch.brief;
  const treasure = sketch.any((tile) => kit.plainTile(sketch.draft.tiles[tile]!) === TREASURE);
  if (treasure === NOWHERE) return place(sketch, stock.treasure);
  sketch.put(vacantNear(sketch, treasure, 1), sketch.random.pick(stock.tolls));
}

export function addPortals(sketch: Sketch): void {
  if (!sketch.brief.stock.hasPortals) return;
  place(sketch, PORTAL);
  place(sketch, PORTAL);
}

/** Helps or hinders one persona, where it walks and the others, if possible, do not. */
export function waylay(sketch: Sketch, playtest: Playtest): void {
  const { random } = sketch;
  const victim = random.pick(PERSONA_IDS);
  const { route } = playtest[victim];
  const spared = PERSONA_IDS.filter((id) => id !== victim && random.chance(0.8));
  const isOwn = (tile: number) => !spared.some((id) => playtest[id].route.includes(tile));
  const kind = random.pick(sketch.brief.stock.tolls);
  for (let count = random.between(1, 2); count > 0; count--) {
    const own = sketch.any((tile) => sketch.isVacant(tile) && isOwn(tile), route);
    sketch.put(own === NOWHERE ? sketch.any((tile) => sketch.isVacant(tile), route) : own, kind);
  }
}

/** Puts the start or the exit against a wall, far from the other, if the search may place them. */
export function moveEnd(sketch: Sketch, end: 'start' | 'exit'): void {
  const { brief, draft } = sketch;
  if (brief.target.ends) return;
  const other = draft[end === 'start' ? 'exit' : 'start'];
  const worth = (tile: number): number =>
    (other === NOWHERE ? 0 : brief.outline.manhattan(tile, other)) - 2 * sketch.openSides(tile);
  const tile = sketch.favoured(worth, 4);
  if (tile !== NOWHERE) draft[end] = tile;
}
