import type { Dungeon } from '../../model/dungeon.ts';
import { usualLook } from '../../model/kind-art.ts';
import { freeCharacter, kitOf, type Kit } from '../../model/kit.ts';
import { BUILT_IN_TILES, EXTRA_KINDS, isBuiltIn, MONSTER_OF, MONSTERS } from '../../model/tiles.ts';
import type { Kind, Tile } from '../../model/tiles.ts';
import { EXTRA_MEANINGS, isKindMeaning, partsOf } from './meanings.ts';
import type { KindMeaning, Meaning, Swatch } from './meanings.ts';
import { meaningSuggestedBy } from './names.ts';

/** For kinds that would otherwise look like an earlier one. */
const SPARE_COLOURS = ['#b0508f', '#3f9e7c', '#5f6fd0', '#c77d2e', '#8a9a35', '#8c5a4a', '#3d8fa8'];

function describe(meaning: KindMeaning): Omit<Kind, 'char'> {
  const { role, name } = partsOf(meaning);
  const like = meaningSuggestedBy(name);
  const playsAs = MONSTERS.find((monster) => monster !== 'goblin' && MONSTER_OF[monster] === like);
  return { name, role, ...(role === 'enemy' && playsAs && { playsAs }) };
}

/** The kinds that the meanings of a map's tiles call for. */
export interface ImportedKinds {
  readonly kinds: ReadonlyMap<Meaning, Kind>;
  readonly kit: Kit;
  /** Undefined for a marker, or for what is ignored. */
  readonly tileOf: (meaning: Meaning) => Tile | undefined;
}

/** Tiles of one meaning share a kind. One that is a character in its file keeps it, if it is free. */
export function kindsFor(tiles: readonly Pick<Swatch, 'id' | 'meaning'>[]): ImportedKinds {
  const kinds = new Map<Meaning, Kind>();
  const taken = new Set([...BUILT_IN_TILES, ...EXTRA_KINDS.map(({ char }) => char)]);
  const alike = new Map<string, number>();
  function newKind(meaning: KindMeaning, id: string): Kind {
    const kind = describe(meaning);
    const keepsCharacter = /^[!-/:-~]$/.test(id) && !taken.has(id);
    const char = keepsCharacter ? id : freeCharacter((tile) => taken.has(tile), kind.name);
    taken.add(char);
    const look = `${kind.role} ${JSON.stringify(usualLook(kind))}`;
    const earlier = alike.get(look) ?? 0;
    alike.set(look, earlier + 1);
    const colour = SPARE_COLOURS[(earlier - 1) % SPARE_COLOURS.length];
    return { char, ...kind, ...(colour && { colour }) };
  }
  for (const { id, meaning } of tiles)
    if (isKindMeaning(meaning) && !kinds.has(meaning))
      kinds.set(meaning, EXTRA_MEANINGS.get(meaning) ?? newKind(meaning, id));
  return {
    kinds,
    kit: kitOf({ kinds: [...kinds.values()] }),
    tileOf: (meaning) => (isBuiltIn(meaning) ? meaning : kinds.get(meaning)?.char),
  };
}

/** The dungeon with an entry for each of the kinds that its rooms use, and for no other. */
export function withKindsUsed(dungeon: Dungeon, imported: ImportedKinds): Dungeon {
  if (imported.kinds.size === 0) return dungeon;
  const tiles = dungeon.rooms.map(({ rows, ground = [] }) => [...rows, ...ground].join(''));
  const kinds = [...imported.kinds.values()].filter(({ char }) =>
    tiles.some((room) => room.includes(char)),
  );
  return kinds.length > 0 ? { ...dungeon, kinds } : dungeon;
}
