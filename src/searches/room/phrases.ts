import { countChanges } from '../../analysis/room/bits/layout.ts';
import { ACROSS, DOWN, FOURFOLD, TURNED, type Mirror } from '../../analysis/room/wall-symmetry.ts';
import type { Phrases } from '../../evolve/captions.ts';
import { counted } from '../../model/wording.ts';
import type { Member, SearchContext } from './context.ts';
import { traitReader, type Traits } from './traits.ts';

const MIRROR_NAMES: Readonly<Record<Mirror, string>> = {
  [FOURFOLD]: 'mirrored both ways',
  [ACROSS]: 'mirrored left to right',
  [DOWN]: 'mirrored top to bottom',
  [TURNED]: 'the same upside down',
};

function moreOrFewer(change: number, singular: string, plural = `${singular}s`): string | false {
  const word = change > 0 ? 'more' : 'fewer';
  return change !== 0 && counted(Math.abs(change), `${word} ${singular}`, `${word} ${plural}`);
}

const either = (now: number, before: number, least: number, up: string, down: string) =>
  Math.abs(now - before) >= least && (now > before ? up : down);

/** The most telling first. */
const differences = (now: Traits, before: Traits): (string | false)[] => [
  either(
    now.routeLength,
    before.routeLength,
    Math.max(3, 0.15 * before.routeLength),
    'a longer route',
    'a shorter route',
  ),
  now.middle === 0 && before.middle > 0 && 'an open middle',
  now.middle > Math.max(0.3, before.middle + 0.15) && 'a solid middle',
  either(now.walls, before.walls, Math.max(3, 0.2 * before.walls), 'more walls', 'fewer walls'),
  now.guarded > before.guarded && counted(now.guarded, 'guarded treasure'),
  either(now.routes, before.routes, 1, 'more routes', 'fewer routes'),
  now.chambers !== before.chambers && now.chambers > 0 && counted(now.chambers, 'chamber'),
  MIRROR_NAMES[now.mirror] ?? 'irregular',
];

const isSaid = (phrase: string | false): phrase is string => Boolean(phrase);

/** Prepares to say in short phrases what a suggestion is, and how it differs from the designer's room. */
export function phraseFinder({ room, target }: SearchContext): (member: Member) => Phrases {
  const { original, frame } = target;
  const before = traitReader(original, frame.field)();
  const readTraits = traitReader(room, frame.field);
  return ({ layout, name }) => {
    const changed = countChanges(layout, original.layout);
    if (changed === 0) return { needed: ['the same as your room'], optional: [] };
    room.load(layout);
    const now = readTraits();
    const contents = [
      moreOrFewer(now.enemies - before.enemies, 'enemy', 'enemies'),
      moreOrFewer(now.treasures - before.treasures, 'treasure'),
    ];
    return {
      needed: name === null ? [] : [name],
      optional: [
        ...contents,
        ...differences(now, before),
        `${counted(changed, 'tile')} changed`,
      ].filter(isSaid),
    };
  };
}
