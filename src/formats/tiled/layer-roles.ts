import { sumBy } from '../../model/numbers.ts';
import { FLOOR, VOID, WALL } from '../../model/tiles.ts';
import { HIDDEN, saysSomething, type Hint } from '../grid/evidence.ts';
import { asTileLayer } from '../grid/layer-hints.ts';
import { isFurnishing, isMarker } from '../grid/meanings.ts';
import { thingNamedBy } from '../grid/names.ts';
import { gidOf } from './cells.ts';
import { hintOfLayer, tileHint } from './hints.ts';
import { tileOf, type MapLayer, type MapTile, type TiledMap } from './map.ts';

/** What a layer says of its tiles and objects, weighed against the rest of its map. */
export interface LayerRole {
  readonly hint: Hint;
  /** Whether the map says what collides, so that nothing else on this layer is guessed to. */
  readonly isOverruled: boolean;
}

const OPEN: Hint = { collides: false, evidence: 'no-collision' };

/** How many of a layer's cells have a tile, and how many of those collide. */
function tallyOf({ chunks }: MapLayer, blocking: ReadonlySet<number>) {
  let [used, colliding] = [0, 0];
  for (const { cells } of chunks)
    for (const cell of cells) {
      if (gidOf(cell) === 0) continue;
      used++;
      if (blocking.has(gidOf(cell))) colliding++;
    }
  return { used, colliding };
}

/** One tile all over, behind the level. */
function isBackdrop({ name, chunks }: MapLayer): boolean {
  const first = chunks.map(({ cells }) => cells.find(Boolean)).find(Boolean);
  return (
    /back(ground|drop)|^bg|sky/i.test(name) &&
    chunks.every(({ cells }) => cells.every((cell) => cell === 0 || cell === first))
  );
}

function surveyOf(map: TiledMap) {
  const gids = map.tilesets.flatMap(({ firstGid, tiles }) =>
    [...tiles.keys()].map((id) => firstGid + id),
  );
  const blocking = new Set(gids.filter((gid) => tileHint(tileOf(map, gid)).collides));
  return map.layers.map((layer) => {
    const [hint, tally] = [hintOfLayer(layer), tallyOf(layer, blocking)];
    const holdsOnlyCollisions = tally.used > 0 && tally.colliding === tally.used;
    // Layers for collisions are often hidden, and count all the same.
    const counts = layer.isVisible || hint.meaning === WALL || holdsOnlyCollisions;
    const shapes = hint.collides ? layer.objects.filter(({ gid }) => gid === 0) : [];
    const shapeCells = sumBy(shapes, ({ cells }) => cells.width * cells.height);
    return { layer, hint, counts, shapeCells, ...tally };
  });
}

/** For each layer of the map, in order. */
export function layerRoles(map: TiledMap): LayerRole[] {
  const survey = surveyOf(map);
  const counted = survey.filter(({ counts }) => counts);
  const painted = counted.filter(({ used }) => used > 0);
  const hasCollisionLayer = counted.some(
    ({ hint, used, shapeCells }) => hint.evidence === 'collision-layer' && used + shapeCells > 0,
  );
  const colliding = sumBy(counted, (each) => each.colliding + each.shapeCells);
  const isStated = hasCollisionLayer || colliding > 0;
  const hasWallLayer = painted.some(({ hint }) => hint.collides);
  const hasGround = painted.some(({ hint }) => hint.meaning === FLOOR);
  const backdrop = hasGround && isBackdrop(painted[0]!.layer) ? painted[0] : undefined;

  return survey.map((each): LayerRole => {
    if (!each.counts) return { hint: HIDDEN, isOverruled: false };
    if (each.layer.holds !== 'tiles') return { hint: each.hint, isOverruled: isStated };
    const hint = asTileLayer(each.hint);
    // A few barrels with shapes say nothing of a whole layer of walls that has none.
    const standsApart = !hasCollisionLayer && each.colliding === 0 && each.used > 2 * colliding;
    const isOverruled = isStated && !(hint.collides && standsApart);
    if (each === backdrop) return { hint: { meaning: VOID, evidence: 'layer-name' }, isOverruled };
    if (saysSomething(hint) && hint.meaning !== FLOOR) return { hint, isOverruled };
    // A layer named for the ground often holds walls too, unless they are known to be elsewhere.
    if (hint.meaning === FLOOR && (isStated || hasWallLayer || backdrop))
      return { hint: { ...OPEN, meaning: FLOOR }, isOverruled };
    return {
      hint: isStated || hasWallLayer || hint.evidence === 'no-collision' ? OPEN : {},
      isOverruled,
    };
  });
}

/** What the map states beats the name of the tile's layer. What neither tells is left to the layout. */
export function hintOfTileOn(tile: MapTile, { hint: layer, isOverruled }: LayerRole): Hint {
  if (layer.evidence === 'hidden') return layer;
  const own = tileHint(tile);
  const kind =
    own.kind ?? (tile.type === '' && layer.meaning !== 'ignore' ? layer.kind : undefined);
  if (layer.evidence === 'collision-layer' && own.collides !== false) {
    const { meaning = WALL } = own;
    const isThing = meaning === 'D' || isMarker(meaning) || isFurnishing(meaning);
    return isThing && own.isKnown ? own : { ...layer, kind };
  }
  if (own.collides) return own.meaning === WALL ? { ...own, kind } : own;
  const isOpen = isOverruled || own.collides === false;
  const told = saysSomething(own)
    ? { ...own, collides: layer.collides || undefined }
    : { ...layer, kind: thingNamedBy(tile.type, layer.meaning) ?? kind };
  if (!isOpen || (own.isKnown && own.collides === undefined)) return told;
  if (told.meaning !== undefined && told.meaning !== WALL) return { ...told, collides: false };
  if (told.kind) return { kind: told.kind, collides: false, evidence: told.evidence };
  return told.meaning === WALL ? { ...OPEN, evidence: 'overruled' } : OPEN;
}
