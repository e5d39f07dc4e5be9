/** Measures of a suggestion grid, worked out from its rows alone and apart from the product's own. */

const isOpen = (tile) => tile !== undefined && !'#_'.includes(tile);

const sidesOf = ([x, y]) => [
  [x - 1, y],
  [x + 1, y],
  [x, y - 1],
  [x, y + 1],
];

const at = (rows, [x, y]) => rows[y]?.[x];

export const placesOf = (rows, matches) =>
  rows
    .flatMap((row, y) => [...row].map((_, x) => [x, y]))
    .filter((place) => matches(at(rows, place)));

export const countOf = (rows, tiles) => placesOf(rows, (tile) => tiles.includes(tile)).length;

/** Gives each open tile the number of its region. */
export function regionFinder(rows) {
  const regions = new Map();
  const visit = (start, region) => {
    for (const stack = [start]; stack.length > 0;) {
      const place = stack.pop();
      if (!isOpen(at(rows, place)) || regions.has(`${place}`)) continue;
      regions.set(`${place}`, region);
      stack.push(...sidesOf(place));
    }
  };
  placesOf(rows, isOpen).forEach(visit);
  return (place) => regions.get(`${place}`);
}

/** What stops a suggestion from standing in for its target. */
export function faultsOf(rows, target) {
  const doors = placesOf(target, (tile) => tile === 'D');
  const open = placesOf(rows, isOpen);
  const [now, before] = [rows, target].map(regionFinder);
  const entered = new Set(doors.map(now));
  const area = placesOf(target, (tile) => tile !== '_').length;
  const faults = {
    'doors moved': placesOf(rows, (tile) => tile === 'D').join() !== doors.join(),
    'sealed pocket': doors.length > 0 && open.some((place) => !entered.has(now(place))),
    'doors cut apart': doors.some((a) =>
      doors.some((b) => before(a) === before(b) && now(a) !== now(b)),
    ),
    'enemy beside a door': doors
      .flatMap(sidesOf)
      .some((place) => at(rows, place) === 'e' && at(target, place) !== 'e'),
    'mostly wall': open.length < Math.min(0.55 * area, 0.9 * placesOf(target, isOpen).length),
  };
  return Object.keys(faults).filter((name) => faults[name]);
}

/** Lone walls that are neither the designer's nor one of a mirrored pair. */
function countSpecks(rows, target) {
  const isLone = (place) =>
    at(rows, place) === '#' && sidesOf(place).every((side) => at(rows, side) !== '#');
  const twinsOf = ([x, y]) =>
    [
      [rows[0].length - 1 - x, y],
      [x, rows.length - 1 - y],
    ].filter((twin) => twin.join() !== [x, y].join());
  return placesOf(rows, (tile) => tile === '#').filter(
    (place) => isLone(place) && at(target, place) !== '#' && !twinsOf(place).some(isLone),
  ).length;
}

/** The share of the tiles that are open in one room and not in the other. */
export function wallDistance(a, b) {
  const places = placesOf(a, () => true);
  return (
    places.filter((place) => isOpen(at(a, place)) !== isOpen(at(b, place))).length / places.length
  );
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function qualityOf(elites, target) {
  const rooms = elites.map(({ value }) => value);
  const nearest = (room) =>
    Math.min(...rooms.filter((other) => other !== room).map((other) => wallDistance(room, other)));
  return {
    cells: rooms.length,
    faults: rooms.flatMap((rows) => faultsOf(rows, target)),
    specks: mean(rooms.map((rows) => countSpecks(rows, target))),
    distinctness: median(rooms.map(nearest)),
    meanFitness: mean(elites.map(({ fitness }) => fitness)),
  };
}
