import { countChanges } from '../../analysis/room/bits/layout.ts';
import { ACROSS, DOWN, FOURFOLD, TURNED, type Mirror } from '../../analysis/room/wall-symmetry.ts';
import type { Phrases } from '../../evolve/captions.ts';
import { counted } from '../../model/wording.ts';
import type { Member, SearchContext } from './context.ts';
import { traitReader, type Looks, type TraitReader, type Traits } from './traits.ts';

const MIRROR_NAMES: Readonly<Record<Mirror, string>> = {
  [FOURFOLD]: 'fully mirrored',
  [ACROSS]: 'left = right',
  [DOWN]: 'top = bottom',
  [TURNED]: 'half-turned',
};

function moreOrFewer(change: number, singular: string, plural = `${singular}s`): string | false {
  const word = change > 0 ? 'more' : 'fewer';
  return change !== 0 && counted(Math.abs(change), `${word} ${singular}`, `${word} ${plural}`);
}

const either = (now: number, before: number, least: number, up: string, down: string) =>
  Math.abs(now - before) >= least && (now > before ? up : down);

/** How far off the middle the walls lie before a room looks one-sided. */
const LEAN = 0.25;

/** The most telling first. Each fits on one line under a thumbnail. */
const differences = (now: Traits & Looks, before: Traits & Looks): (string | false)[] => [
  either(
    now.routeLength,
    before.routeLength,
    Math.max(3, 0.15 * before.routeLength),
    'a longer route',
    'a shorter route',
  ),
  now.middle === 0 && before.middle > 0 && 'open middle',
  now.middle > Math.max(0.3, before.middle + 0.15) && 'solid middle',
  either(now.lean.x, 0, LEAN, 'walls at right', 'walls at left'),
  either(now.lean.y, 0, LEAN, 'walls below', 'walls above'),
  either(now.walls, before.walls, Math.max(3, 0.2 * before.walls), 'more walls', 'fewer walls'),
  either(
    now.edge,
    before.edge,
    0.12,
    'walled edges',
    now.edge === 0 ? 'clear edges' : 'freer edges',
  ),
  now.guarded > before.guarded && 'guarded loot',
  either(
    now.routes,
    before.routes,
    1,
    'more routes',
    now.routes === 1 ? 'one route' : 'fewer routes',
  ),
  either(now.deadEnds, before.deadEnds, 2, 'more nooks', 'fewer nooks'),
  MIRROR_NAMES[now.mirror] ?? 'irregular',
  either(
    now.chambers,
    before.chambers,
    1,
    'more chambers',
    now.chambers === 1 ? 'one chamber' : 'fewer chambers',
  ),
];

const isSaid = (phrase: string | false): phrase is string => phrase !== false;

export const tilesChanged = (count: number): string => `${counted(count, 'tile')} changed`;

/** Prepares to say in short phrases what a suggestion is, and how it differs from the designer's room. */
export function phraseFinder({ room, target }: SearchContext): (member: Member) => Phrases {
  const { original, frame } = target;
  const readAll = ({ ofPlay, ofLooks }: TraitReader) => ({ ...ofPlay(), ...ofLooks() });
  const before = readAll(traitReader(original, frame.field));
  const reader = traitReader(room, frame.field);
  return ({ layout, name }) => {
    const changed = countChanges(layout, original.layout);
    if (changed === 0) return { needed: ['the same as your room'], optional: [] };
    room.load(layout);
    const now = readAll(reader);
    const optional = [
      moreOrFewer(now.enemies - before.enemies, 'enemy', 'enemies'),
      moreOrFewer(now.treasures - before.treasures, 'treasure'),
      ...differences(now, before),
    ].filter(isSaid);
    return { needed: name === null ? [] : [name], optional, lastResort: tilesChanged(changed) };
  };
}
