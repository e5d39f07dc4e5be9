import * as z from 'zod/mini';
import { create } from 'zustand';
import { HERO_HIT_POINTS, MOST_HIT_POINTS } from '../../game/level.ts';
import { remember } from '../preferences.ts';

/** The hit points that a player starts with. */
export const usePlaySettings = create<{ readonly hitPoints: number }>(() => ({
  hitPoints: HERO_HIT_POINTS,
}));

remember('play', usePlaySettings, { hitPoints: z.int().check(z.gte(1), z.lte(MOST_HIT_POINTS)) });
