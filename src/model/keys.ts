import type { Dungeon } from './dungeon.ts';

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

/** From 0. A key with an id such as "k3" keeps its number, and so its look, when others go. */
export function keyNumber({ keys }: Pick<Dungeon, 'keys'>, keyId: string): number {
  const isNumbered = keys.every(({ id }) => /^k[1-9]\d{0,3}$/.test(id));
  return isNumbered ? Number(keyId.slice(1)) - 1 : keys.findIndex(({ id }) => id === keyId);
}

/** "Star key"; once the symbols run out, "Star key 2". */
export function keyName(dungeon: Pick<Dungeon, 'keys'>, keyId: string): string {
  const number = keyNumber(dungeon, keyId);
  const round = Math.floor(number / KEY_SYMBOLS.length);
  return `${KEY_SYMBOLS[number % KEY_SYMBOLS.length]} key${round > 0 ? ` ${round + 1}` : ''}`;
}
