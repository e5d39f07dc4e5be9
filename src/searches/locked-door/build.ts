import { Random } from '../../evolve/random.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import type { Size } from '../../model/grid.ts';
import { ENEMY, TREASURE, type Tile } from '../../model/tiles.ts';
import { buildLattice, outlineOfSize, roomNamer, sizes, type LatticeRoom } from '../lattice.ts';
import { goalOf, NO_KEY, type Level } from './level.ts';

/** What a room is for decides its name and its size. */
interface Purpose {
  readonly names: readonly string[];
  readonly sizes: readonly Size[];
  readonly treasures: number;
}

const PURPOSES = {
  start: { names: ['Entrance'], sizes: sizes([9, 7], [7, 7]), treasures: 0 },
  goal: { names: ['Sanctum'], sizes: sizes([11, 9]), treasures: 2 },
  key: {
    names: ['Shrine', 'Study', 'Chapel', 'Reliquary', 'Archive', 'Tomb'],
    sizes: sizes([9, 7], [9, 9], [11, 7]),
    treasures: 0,
  },
  deadEnd: {
    names: ['Storeroom', 'Treasury', 'Cellar', 'Armoury', 'Pantry', 'Crypt'],
    sizes: sizes([7, 7], [9, 7], [9, 5]),
    treasures: 2,
  },
  battle: {
    names: ['Great hall', 'Barracks', 'Arena', 'Mess hall', 'Forge', 'Throne room'],
    sizes: sizes([11, 9]),
    treasures: 1,
  },
  fight: {
    names: ['Guardroom', 'Kennel', 'Workshop', 'Gatehouse', 'Cells', 'Den', 'Kitchen', 'Watch'],
    sizes: sizes([9, 7], [11, 7], [9, 9], [11, 9]),
    treasures: 0,
  },
  quiet: {
    names: ['Gallery', 'Landing', 'Cloister', 'Antechamber', 'Cistern', 'Vestibule'],
    sizes: sizes([7, 7], [9, 5], [7, 9], [9, 7]),
    treasures: 0,
  },
} satisfies Record<string, Purpose>;

const BATTLE_ENEMIES = 3;
/** A room grows until each enemy has this many tiles. */
const TILES_PER_ENEMY = 10;
const MOST_SIDE = 63;

function purposeOf(level: Level, room: number): Purpose {
  const { key, enemies } = level[room]!;
  if (room === 0) return PURPOSES.start;
  if (room === goalOf(level)) return PURPOSES.goal;
  if (key !== NO_KEY) return PURPOSES.key;
  if (level.every(({ parent }) => parent !== room)) return PURPOSES.deadEnd;
  if (enemies >= BATTLE_ENEMIES) return PURPOSES.battle;
  return enemies > 0 ? PURPOSES.fight : PURPOSES.quiet;
}

function roomyEnough({ width, height }: Size, enemies: number): Size {
  while (width * height < TILES_PER_ENEMY * enemies && height < MOST_SIDE) {
    if (width <= height) width += 2;
    else height += 2;
  }
  return { width, height };
}

const repeated = (tile: Tile, count: number): Tile[] => Array.from({ length: count }, () => tile);

/** A level as an ordinary dungeon, always the same one. Room n of the level is its nth room. */
export function buildDungeon(level: Level): Dungeon {
  const random = new Random(level.reduce((hash, { x, y }) => (hash * 31 + 7 * x + y) >>> 0, 0));
  const uses = new Map<Purpose, number>();
  const numbered = roomNamer();
  const rooms = level.map(({ x, y, enemies }, room): LatticeRoom => {
    const purpose = purposeOf(level, room);
    const { names, treasures } = purpose;
    const use = uses.get(purpose) ?? 0;

    uses.set(purpose, use + 1);
    return {
      x,
      y,
      name: numbered(names[use % names.length]!),
      rows: outlineOfSize(roomyEnough(random.pick(purpose.sizes), enemies), random),
      contents: [...repeated(TREASURE, treasures), ...repeated(ENEMY, enemies)],
    };
  });
  const keyRooms = level.flatMap(({ key }, room) => (key === NO_KEY ? [] : room));
  const links = level.slice(1).map(({ parent, lock }, index) => ({
    from: parent,
    to: index + 1,
    key: lock === NO_KEY ? undefined : keyRooms.findIndex((room) => level[room]!.key === lock),
  }));
  const plan = { rooms, links, keys: keyRooms, start: 0, exit: goalOf(level) };
  return buildLattice({ name: 'Keys and locks', ...plan });
}
