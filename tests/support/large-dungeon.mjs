const [WIDTH, HEIGHT] = [13, 7];
const DOORS = { west: [0, 3], east: [12, 3], north: [6, 0], south: [6, 6] };

function seeded(seed) {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

/** Walls stand only where both coordinates are odd, so every open tile is connected. */
const furnish = (random) =>
  Array.from({ length: HEIGHT }, (_, y) =>
    Array.from({ length: WIDTH }, (_, x) =>
      x % 2 && y % 2 ? '###.'[random(4)] : ('e$'[random(32)] ?? '.'),
    ),
  );

/**
 * A playable grid of 13x7 rooms, each different: a maze with some loops, and a locked door for
 * every ten rooms, whose key lies in a room not far before it.
 */
export function largeDungeon(roomCount, seed = 1) {
  const random = seeded(seed);
  const columns = Math.ceil(Math.sqrt(roomCount));
  const grids = Array.from({ length: roomCount }, () => furnish(random));
  const [links, keys] = [[], []];
  const door = (index, side) => {
    const [x, y] = DOORS[side];
    grids[index][y][x] = 'D';
    return { room: `r${index + 1}`, x, y };
  };
  const link = (from, to) => links.push({ id: `l${links.length + 1}`, from, to });

  for (let index = 1; index < roomCount; index++) {
    const ways = [];
    if (index % columns > 0) ways.push(() => link(door(index - 1, 'east'), door(index, 'west')));
    if (index >= columns)
      ways.push(() => link(door(index - columns, 'south'), door(index, 'north')));
    const isLocked = index % 10 === 9;
    for (const way of !isLocked && random(8) === 0 ? ways : [ways[random(ways.length)]]) way();
    if (!isLocked) continue;
    const keyRoom = Math.max(0, index - 1 - random(2 * columns));
    keys.push({ id: `k${keys.length + 1}`, room: `r${keyRoom + 1}`, x: 2 * random(7), y: 2 });
    links.at(-1).key = keys.at(-1).id;
  }

  return {
    name: `${roomCount} rooms`,
    start: { room: 'r1', x: 2, y: 4 },
    exit: { room: `r${roomCount}`, x: 10, y: 4 },
    rooms: grids.map((grid, index) => ({
      id: `r${index + 1}`,
      name: `Room ${index + 1}`,
      x: (index % columns) * (WIDTH + 2),
      y: Math.floor(index / columns) * (HEIGHT + 3),
      rows: grid.map((row) => row.join('')),
    })),
    links,
    keys,
  };
}

/** Puts `count` small-key doors in place of the kept locks, each key in an earlier room. */
export function withSmallKeys(dungeon, count, oneWayCount = 0) {
  const random = seeded(dungeon.links.length + dungeon.keys[0].x);
  const links = dungeon.links.map(({ key: _key, ...link }) => link);
  const keys = Array.from({ length: count }, (_, index) => {
    const link = links[Math.floor(((index + 1) * (links.length - 1)) / count)];
    link.smallKey = true;
    const room = `r${1 + random(Number(link.from.room.slice(1)))}`;
    return { id: `s${index + 1}`, room, x: 2 * random(7), y: 2, small: true };
  });
  for (let made = 0; made < oneWayCount; made++) links[random(links.length)].oneWay = true;
  return { ...dungeon, links, keys };
}
