import * as z from 'zod/mini';
import { create } from 'zustand';
import { HERO_HIT_POINTS, MOST_HIT_POINTS } from '../../game/level.ts';

const KEY = 'undercroft.play';

const storedSchema = z.object({
  version: z.literal(1),
  hitPoints: z.int().check(z.gte(1), z.lte(MOST_HIT_POINTS)),
});

function recallHitPoints(): number {
  try {
    return storedSchema.parse(JSON.parse(localStorage.getItem(KEY) ?? '')).hitPoints;
  } catch {
    return HERO_HIT_POINTS;
  }
}

/** The hit points that a player starts with. */
export const usePlaySettings = create(() => ({ hitPoints: recallHitPoints() }));

usePlaySettings.subscribe(({ hitPoints }) => {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, hitPoints }));
  } catch {
    // Without storage, the setting lasts until the page closes.
  }
});
