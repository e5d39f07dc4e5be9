export const isAsRequested = (level, { rooms, keys, locks }) =>
  level.length === rooms &&
  level.filter(({ key }) => key).length === keys &&
  level.filter(({ lock }) => lock).length === locks;

/** The same for two levels whose cells differ only by a shift, a turn or a mirror. */
export function floorShapeOf(level) {
  const images = [0, 1, 2, 3, 4, 5, 6, 7].map((image) => {
    const cells = level
      .map(({ x, y }) => (image & 4 ? [y, x] : [x, y]))
      .map(([x, y]) => [image & 1 ? -x : x, image & 2 ? -y : y]);
    const [left, top] = [0, 1].map((axis) => Math.min(...cells.map((cell) => cell[axis])));
    return cells
      .map(([x, y]) => `${x - left},${y - top}`)
      .sort()
      .join(' ');
  });
  return images.sort((a, b) => a.localeCompare(b))[0];
}
