import { counted } from '../../model/wording.ts';
import type { Level } from './level.ts';

/** What the designer asks for. */
export interface Request {
  readonly rooms: number;
  readonly keys: number;
  readonly locks: number;
  readonly enemies: number;
  /** The linear coefficient: the ways on from a room that has any. A corridor gives 1. */
  readonly linearity: number;
}

export interface LockedDoorTarget extends Request {
  /** The designer's dungeon, to start from. */
  readonly own?: Level | null;
}

export const DEFAULT_REQUEST: Request = {
  rooms: 20,
  keys: 4,
  locks: 4,
  enemies: 30,
  linearity: 1.5,
};

export const REQUEST_LIMITS: Readonly<Record<keyof Request, readonly [low: number, high: number]>> =
  {
    rooms: [5, 60],
    keys: [1, 58],
    locks: [1, 29],
    enemies: [1, 500],
    linearity: [1, 3],
  };

/** Why no level can meet a request, if that is so. */
export function requestObstacle(request: Request): string | null {
  for (const [name, [low, high]] of Object.entries(REQUEST_LIMITS)) {
    const value = request[name as keyof Request];
    if (!(value >= low && value <= high)) return `Ask for ${name} from ${low} to ${high}.`;
    if (name !== 'linearity' && !Number.isInteger(value))
      return `Ask for a whole number of ${name}.`;
  }
  const { rooms, keys, locks } = request;
  if (locks > keys)
    return `Each lock needs a key of its own: ${counted(locks, 'lock')}, but only ${counted(keys, 'key')}.`;
  if (keys + locks >= rooms)
    return `${counted(keys, 'key')} and ${counted(locks, 'lock')} need at least ${keys + locks + 1} rooms: one each, and the start.`;
  return null;
}
