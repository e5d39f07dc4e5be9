import { ATTRIBUTES, isAttribute, MAX_ATTRIBUTE, type Attributes } from '../model/enemies.ts';
import { InputError } from '../model/input-error.ts';
import { MAX_POOL } from '../searches/encounters/problem.ts';
import { isRecord } from './source.ts';

function parseEnemy(entry: unknown, index: number): Attributes {
  const attributes = ATTRIBUTES.map((name) => {
    const value = isRecord(entry) ? entry[name] : undefined;
    if (typeof value === 'number' && isAttribute(value)) return [name, value];
    throw new InputError(
      `enemy ${index + 1}: "${name}" must be a whole number from 0 to ${MAX_ATTRIBUTE}`,
    );
  });
  return Object.fromEntries(attributes) as Attributes;
}

/** Reads a list of enemies, bare or under "pool" as `balance --json` prints it. */
export function readEnemyPool(json: unknown): Attributes[] {
  const list = isRecord(json) && 'pool' in json ? json['pool'] : json;
  if (!Array.isArray(list))
    throw new InputError(`it must be a list of enemies, each with ${ATTRIBUTES.join(', ')}`);
  if (list.length > MAX_POOL)
    throw new InputError(`${list.length} enemies, but the limit is ${MAX_POOL}`);
  return list.map(parseEnemy);
}
