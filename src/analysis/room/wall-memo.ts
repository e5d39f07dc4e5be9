import type { RoomAnalyser } from './analyser.ts';

/** The words of walls that one memo holds. */
const CAPACITY = 2 ** 17;

/**
 * Remembers a measure that depends on the walls alone, for the walls that an analyser has held lately.
 * In a settled population about half of all children have walls that were met before.
 */
export function rememberByWalls(room: RoomAnalyser, measure: () => number): () => number {
  const { firstWord, endWord } = room.board;
  const { open } = room.layout;
  const length = endWord - firstWord;
  const shift = Math.clz32(CAPACITY / length) + 1;
  const values = new Float64Array(2 ** (32 - shift)).fill(NaN);
  const keys = new Int32Array(values.length * length);
  return () => {
    let hash = 0;
    for (let word = firstWord; word < endWord; word++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ open[word]!, 0x9e3779b1);
    const slot = hash >>> shift;
    let difference = 0;
    for (let word = firstWord, key = slot * length; word < endWord; word++, key++) {
      difference |= keys[key]! ^ open[word]!;
      keys[key] = open[word]!;
    }
    if (difference !== 0 || Number.isNaN(values[slot])) values[slot] = measure();
    return values[slot]!;
  };
}
