import type { Dungeon } from './dungeon.ts';
import { remembered } from './remembered.ts';

/** Keys are told apart by these, in drawings and in words. */
export const KEY_SYMBOLS = [
  'Circle',
  'Triangle',
  'Square',
  'Diamond',
  'Star',
  'Cross',
  'Moon',
  'Heart',
] as const;

const numbersOf = remembered((keys: Dungeon['keys']) => {
  const kept = keys.filter(({ small }) => !small);
  const isNumbered = kept.every(({ id }) => /^k[1-9]\d{0,3}$/.test(id));
  return new Map(kept.map(({ id }, index) => [id, isNumbered ? Number(id.slice(1)) - 1 : index]));
});

/** From 0. A key with an id such as "k3" keeps its number, and so its look, when others go. */
export const keyNumber = ({ keys }: Pick<Dungeon, 'keys'>, keyId: string): number =>
  numbersOf(keys).get(keyId) ?? 0;

/** "Star key"; once the symbols run out, "Star key 2". Small keys are all alike. */
export function keyName(dungeon: Pick<Dungeon, 'keys'>, keyId: string): string {
  if (dungeon.keys.some(({ id, small }) => small && id === keyId)) return 'small key';
  const number = keyNumber(dungeon, keyId);
  const round = Math.floor(number / KEY_SYMBOLS.length);
  return `${KEY_SYMBOLS[number % KEY_SYMBOLS.length]} key${round > 0 ? ` ${round + 1}` : ''}`;
}
