import { FLIP_X, FLIP_Y, unflipped } from '../../model/artwork.ts';
import type { Artwork, Rule, TileId } from '../../model/artwork.ts';
import type { Point } from '../../model/grid.ts';
import type { LayerPainting, Painting } from '../../tiling/paint.ts';
import type { Fields } from '../fields.ts';
import { spriteOf } from './pictures.ts';

export function numbersIn(owner: Fields, name: string, items = owner.items(name)): number[] {
  if (!items.every(Number.isInteger)) owner.refuse(`"${name}" must list whole numbers`);
  return items as number[];
}

/** Older files list single ids: one alternative each, or for a stamp one in all. */
function alternativesOf(rule: Fields): number[][] {
  if (rule.has('tileRectsIds'))
    return rule
      .items('tileRectsIds')
      .map((ids) => numbersIn(rule, 'tileRectsIds', Array.isArray(ids) ? ids : [null]));
  const ids = numbersIn(rule, 'tileIds');
  if (ids.length === 0) return [];
  return rule.text('tileMode', '') === 'Stamp' ? [ids] : ids.map((id) => [id]);
}

function ruleOf(rule: Fields, group: number): Rule {
  const pair = (name: (axis: string) => string, fallback = 0): Point => ({
    x: rule.number(name('X'), fallback),
    y: rule.number(name('Y'), fallback),
  });
  return {
    uid: rule.whole('uid'),
    group,
    pattern: numbersIn(rule, 'pattern'),
    tiles: alternativesOf(rule),
    isStamp: rule.text('tileMode', '') === 'Stamp',
    chance: rule.number('chance', 1),
    alpha: rule.number('alpha', 1),
    breakOnMatch: rule.flag('breakOnMatch'),
    flipX: rule.flag('flipX'),
    flipY: rule.flag('flipY'),
    outOfBoundsValue: rule.has('outOfBoundsValue') ? rule.whole('outOfBoundsValue') : null,
    checker: rule.text('checker', 'None'),
    modulo: pair((axis) => `${axis.toLowerCase()}Modulo`, 1),
    moduloOffset: pair((axis) => `${axis.toLowerCase()}Offset`),
    pivot: pair((axis) => `pivot${axis}`),
    offset: pair((axis) => `tile${axis}Offset`),
    jitterMin: pair((axis) => `tileRandom${axis}Min`),
    jitterMax: pair((axis) => `tileRandom${axis}Max`),
    ...(rule.flag('perlinActive') && {
      perlin: {
        seed: rule.number('perlinSeed'),
        scale: rule.number('perlinScale'),
        octaves: rule.number('perlinOctaves'),
      },
    }),
  };
}

/** The active rules of a layer's definition, in order. */
export const rulesOf = (definition: Fields): Rule[] =>
  definition.list('autoRuleGroups').flatMap((group) =>
    group
      .list('rules')
      .filter((rule) => rule.flag('active', true))
      .map((rule) => ruleOf(rule, group.whole('uid')))
      .filter(({ tiles }) => tiles.length > 0),
  );

/** The uids of the groups of rules that apply to one level's instance of a layer. */
export function groupsOf(definition: Fields, instance: Fields, level: Fields): number[] {
  const field = level
    .list('fieldInstances')
    .find(
      (each) =>
        definition.has('biomeFieldUid') && each.raw('defUid') === definition.raw('biomeFieldUid'),
    );
  const biomes = [field?.raw('__value')].flat();
  function applies(group: Fields): boolean {
    const [isActive, required] = [group.flag('active', true), group.items('requiredBiomeValues')];
    const isMet = (value: unknown): boolean => biomes.includes(value);
    if (isActive && field && required.length > 0)
      return group.whole('biomeRequirementMode', 0) === 1
        ? required.every(isMet)
        : required.some(isMet);
    return (
      (isActive && !group.flag('isOptional')) ||
      instance.items('optionalRules').includes(group.raw('uid'))
    );
  }
  return definition
    .list('autoRuleGroups')
    .filter(applies)
    .map((group) => group.whole('uid'));
}

export const withLdtkFlips = (tile: TileId, flips: number): TileId =>
  tile + (flips & 1 ? FLIP_X : 0) + (flips & 2 ? FLIP_Y : 0);

/** A tile as LDtk's file has it. */
export interface LdtkTile {
  readonly px: readonly [number, number];
  readonly src: readonly [number, number];
  readonly f: number;
  readonly t: number;
  readonly d: readonly number[];
  readonly a: number;
}

/** One layer of `paintLevel`'s result as its `autoLayerTiles`, or for a layer of tiles its `gridTiles`. */
export function ldtkTilesOf(art: Artwork, level: Painting, { tiles }: LayerPainting): LdtkTile[] {
  return tiles.map(({ x, y, tile, dx, dy, alpha, rule }) => {
    const { firstId } = art.tilesets.findLast((each) => each.firstId <= unflipped(tile))!;
    const sprite = spriteOf(art, tile)!;
    const cell = y * level.width + x;
    return {
      px: [x * art.cell.width + dx, y * art.cell.height + dy],
      src: [sprite.x, sprite.y],
      f: (tile & FLIP_X ? 1 : 0) | (tile & FLIP_Y ? 2 : 0),
      t: unflipped(tile) - firstId,
      d: rule === 0 ? [cell] : [rule, cell],
      a: alpha,
    };
  });
}
