/** The core draws no randomness of its own, so each of its runs in the editor starts from here. */
export const freshSeed = (): number => Math.floor(Math.random() * 2 ** 31);
