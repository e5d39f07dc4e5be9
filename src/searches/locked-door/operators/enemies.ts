import { clamp } from '../../../model/numbers.ts';
import { goalOf, MOST_ROOMS, NO_KEY, type Draft } from '../level.ts';

/** In cells from the middle of the map: the worth of guarding a key, and of a fight beside a rest. */
const GUARD_APPEAL = 3;
const CONTRAST_APPEAL = 0.9;

const appeal = new Float64Array(MOST_ROOMS);

function rest(draft: Draft, room: number): void {
  const { parent } = draft[room]!;
  draft[room]!.enemies = 0;
  appeal[room] = Infinity;
  if (parent >= 0) appeal[parent]! += CONTRAST_APPEAL;
  for (let next = room + 1; next < draft.length && draft[next]!.parent <= room; next++)
    if (draft[next]!.parent === room) appeal[next]! += CONTRAST_APPEAL;
}

function rateRooms(draft: Draft): void {
  let sumX = 0;
  let sumY = 0;
  for (let room = 0; room < draft.length; room++) {
    sumX += draft[room]!.x;
    sumY += draft[room]!.y;
  }
  for (let room = 0; room < draft.length; room++) {
    const { x, y, key } = draft[room]!;
    const dx = x - sumX / draft.length;
    const dy = y - sumY / draft.length;
    appeal[room] = Math.sqrt(dx * dx + dy * dy) + (key === NO_KEY ? 0 : GUARD_APPEAL);
    draft[room]!.enemies = 1;
  }
}

/**
 * Shares the enemies evenly among as near `fights` rooms as can be. Keys are guarded, quiet rooms
 * lie apart and where the ways meet, and the enemies left over go to the deepest rooms.
 */
export function spreadEnemies(draft: Draft, enemies: number, fights: number): void {
  const count = clamp(fights, 1, Math.min(enemies, draft.length - 2));
  rateRooms(draft);
  rest(draft, 0);
  rest(draft, goalOf(draft));
  for (let left = draft.length - 2; left > count; left--) {
    let dullest = 0;
    for (let room = 1; room < draft.length; room++)
      if (appeal[room]! < appeal[dullest]!) dullest = room;
    rest(draft, dullest);
  }
  const each = Math.floor(enemies / count);
  for (let room = draft.length - 1, extra = enemies % count; room > 0; room--)
    if (draft[room]!.enemies > 0) draft[room]!.enemies = each + (extra-- > 0 ? 1 : 0);
}
