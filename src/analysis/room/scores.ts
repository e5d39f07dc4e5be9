import { clamp } from '../../model/numbers.ts';

export const clampToUnit = (value: number): number => clamp(value, 0, 1);

/** How far a value lies outside a range. */
export const miss = (value: number, low: number, high: number): number =>
  Math.max(0, low - value, value - high);

/** 1 when a share meets its goal, 0 when it is as far from it as a share can be. */
export const close = (share: number, goal: number): number =>
  1 - Math.abs(share - goal) / Math.max(goal, 1 - goal);

/** 1 when a count meets its goal, 0 at none and from twice the goal on. */
export const hit = (count: number, goal: number): number =>
  Math.max(0, 1 - Math.abs(count - goal) / goal);
