import type { Happening, Monster, Scene } from '../../game/stage.ts';
import type { Art } from '../../model/art.ts';
import { samePoint, type Point, type Rows } from '../../model/grid.ts';
import { artOf } from '../../model/kind-art.ts';
import type { Kit } from '../../model/kit.ts';
import type { MasonryOptions } from '../../model/masonry.ts';
import { MONSTER_OF } from '../../model/tiles.ts';
import { currentDungeon } from '../../state/document.ts';
import { currentRoom } from '../../state/view.ts';
import {
  drawRoom,
  strokeWithHalo,
  traceThrough,
  translucent,
  type Marker,
  type Place,
  type Surface,
} from '../art/index.ts';
import { HERO_ART, JAVELIN_ART, REMAINS_ART } from './figures.ts';

/** The share of a turn's animation in which figures slide to their new tiles. */
const SLIDING = 0.25;
const SMALLEST_TEXT = 10;

/** What a room shows besides the scene. */
export interface Setting extends Pick<MasonryOptions, 'facing'> {
  readonly kit: Kit;
  /** The room that is open, if absent. */
  readonly place?: Place;
  readonly ground?: Rows | undefined;
  /** Takes the place of the scene's, to hide what the player does not know. */
  readonly rows?: Rows;
  readonly markers: readonly Marker[];
  /** For a map of the room, whose `rows` show the monsters where they begin. */
  readonly hidesFigures?: boolean;
  /** Draw over the floor, and over the figures. */
  readonly under?: (surface: Surface) => void;
  readonly over?: (surface: Surface) => void;
}

/** A turn on its way from one scene to the next. `progress` runs from 0 to 1. */
export interface Frame {
  readonly scene: Scene;
  readonly previous: Scene | null;
  readonly progress: number;
}

function between(from: Point, to: Point, progress: number): Point {
  const share = 1 - (1 - Math.min(1, progress / SLIDING)) ** 2;
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export const heroPlace = ({ scene, previous, progress }: Frame): Point =>
  between(previous?.hero ?? scene.hero, scene.hero, progress);

/** A few characters on a pill, centred on a place. It grows with the tiles. */
export function drawBadge(surface: Surface, text: string, { x, y }: Point, fill: string): void {
  const { context, zoom, palette } = surface;
  const size = Math.max(SMALLEST_TEXT, Math.min(15, 0.26 * zoom));
  context.save();
  context.translate(x, y);
  context.scale(1 / zoom, 1 / zoom);
  context.font = `700 ${size}px ${palette.font}`;
  const height = 1.3 * size;
  const width = Math.max(height, context.measureText(text).width + 0.55 * size);
  context.beginPath();
  context.roundRect(-width / 2, -height / 2, width, height, height / 2);
  context.fillStyle = fill;
  context.strokeStyle = palette.surface;
  context.lineWidth = 2;
  context.stroke();
  context.fill();
  context.fillStyle = palette.surface;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillText(text, 0, 0.06 * size);
  context.restore();
}

function drawFigure(surface: Surface, art: Art, { x, y }: Point, opacity = 1): void {
  translucent(surface, opacity, (pen) => pen.stamp(art, surface.palette, x, y));
}

const cornerOf = ({ x, y }: Point): Point => ({ x: x + 0.82, y: y + 0.82 });

function drawMonster(surface: Surface, { kind, vigour }: Monster, at: Point, kit: Kit): void {
  const isStunned = kit.plainTile(kind) === MONSTER_OF.minitaur && vigour > 0;
  drawFigure(surface, artOf(kit.kindOf(kind)), at, isStunned ? 0.45 : 1);
  if (isStunned) drawBadge(surface, `z${vigour}`, cornerOf(at), surface.palette.textMuted);
  else if (vigour > 1) drawBadge(surface, `${vigour}`, cornerOf(at), surface.palette.text);
}

/** What a turn added to or took from the hit points of those on each tile. */
function changesIn(happenings: readonly Happening[]) {
  const changes: { at: Point; isHero: boolean; amount: number }[] = [];
  for (const { at, subject, deed, amount } of happenings) {
    const isHero = subject === 'hero';
    const signed = deed === 'drink' ? amount : -amount;
    const same = changes.find((each) => each.isHero === isHero && samePoint(each.at, at));
    if (same) same.amount += signed;
    else changes.push({ at, isHero, amount: signed });
  }
  return changes.filter(({ amount }) => amount !== 0);
}

function drawBlows(surface: Surface, { scene, progress }: Frame, kit: Kit): void {
  const { palette } = surface;
  for (const { actor, from, at } of scene.happenings) {
    if (kit.plainTile(actor) === MONSTER_OF.wizard)
      strokeWithHalo(surface, { colour: palette.violet, pixels: 2, dash: 6 }, () =>
        traceThrough(surface, [from, at]),
      );
  }
  for (const { at, isHero, amount } of changesIn(scene.happenings)) {
    const place = { x: at.x + (isHero ? 0.2 : 0.8), y: at.y + 0.45 - 0.35 * Math.sqrt(progress) };
    const fill = amount > 0 ? palette.accent : isHero ? palette.danger : palette.textMuted;
    drawBadge(surface, amount > 0 ? `+${amount}` : `−${-amount}`, place, fill);
  }
}

function drawFigures(surface: Surface, frame: Frame, kit: Kit): void {
  const { scene, previous, progress } = frame;
  for (const monster of scene.monsters)
    if (!monster.isAlive) drawFigure(surface, REMAINS_ART, monster, 0.7);
  if (scene.javelin) {
    const thrownFrom = previous?.hasJavelin ? previous.hero : scene.javelin;
    drawFigure(surface, JAVELIN_ART, between(thrownFrom, scene.javelin, progress));
  }
  scene.monsters.forEach((monster, index) => {
    const from = previous?.monsters[index] ?? monster;
    if (monster.isAlive) drawMonster(surface, monster, between(from, monster, progress), kit);
  });
  const hero = heroPlace(frame);
  drawFigure(surface, HERO_ART, hero, scene.status === 'lost' ? 0.45 : 1);
  drawBadge(surface, `${Math.max(0, scene.hitPoints)}`, cornerOf(hero), surface.palette.accent);
  drawBlows(surface, frame, kit);
}

export function drawScene(surface: Surface, frame: Frame, setting: Setting): void {
  const { context, palette } = surface;
  const {
    kit,
    place = { dungeon: currentDungeon(), room: currentRoom() },
    ground,
    rows = frame.scene.rows,
    markers,
    facing,
    hidesFigures,
    under,
    over,
  } = setting;
  const onFloor = () => under?.(surface);
  drawRoom(context, rows, {
    palette,
    kit,
    ground,
    markers,
    facing,
    onFloor,
    place,
    hidesUndrawn: true,
  });
  if (!hidesFigures) drawFigures(surface, frame, kit);
  over?.(surface);
}
