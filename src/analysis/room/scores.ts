/** 1 when a share meets its goal, 0 when it is as far from it as a share can be. */
export const close = (share: number, goal: number): number =>
  1 - Math.abs(share - goal) / Math.max(goal, 1 - goal);

/** 1 when a count meets its goal, 0 at none and from twice the goal on. */
export const hit = (count: number, goal: number): number =>
  Math.max(0, 1 - Math.abs(count - goal) / goal);
