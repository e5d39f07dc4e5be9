import { markersIn, type Dungeon } from '../../model/dungeon.ts';
import {
  enemiesOf,
  enemyValue,
  isEnemyTile,
  withEnemies,
  type Attributes,
} from '../../model/enemies.ts';
import { findTiles, tileAt, withTile, type Point, type Rows } from '../../model/grid.ts';
import { isLocked, type Room } from '../../model/room.ts';
import { scatter } from '../../model/scatter.ts';
import { ENEMY, FLOOR, type Tile } from '../../model/tiles.ts';

/** The mightier kinds keep their places longest, and get the strongest attributes. */
const MIGHT: Partial<Record<Tile, number>> = { m: 4, o: 3, w: 2, b: 1 };

function postsIn(room: Room, rows: Rows): Point[] {
  const mightOf = (post: Point): number => MIGHT[tileAt(rows, post)] ?? 0;
  const posts = findTiles(rows, (tile, at) => isEnemyTile(tile) && !isLocked(room, at));
  return posts.sort((a, b) => mightOf(b) - mightOf(a));
}

/** Enemies take the places that the designer gave the old ones, and then new places. */
function garrisonRoom(room: Room, squad: readonly Attributes[], markers: readonly Point[]): Room {
  const posts = postsIn(room, room.rows);
  if (posts.length + squad.length === 0) return room;
  const recruits = squad.slice(posts.length).map((): Tile => ENEMY);
  const rows =
    recruits.length > 0
      ? scatter(room, recruits, markers)
      : posts.slice(squad.length).reduce((kept, post) => withTile(kept, post, FLOOR), room.rows);
  const strongestFirst = squad.toSorted((a, b) => enemyValue(b) - enemyValue(a));
  const enemies = [
    ...enemiesOf(room).filter((enemy) => isLocked(room, enemy)),
    ...postsIn(room, rows).map((post, at) => ({ ...strongestFirst[at]!, ...post })),
  ];
  return withEnemies(
    { ...room, rows },
    enemies.sort((a, b) => a.y - b.y || a.x - b.x),
  );
}

/** Replaces every enemy that is not locked with the pool's, on tiles and with their attributes. */
export function garrison(
  dungeon: Dungeon,
  pool: readonly Attributes[],
  assignment: readonly (number | null)[],
): Dungeon {
  const squads = dungeon.rooms.map((): Attributes[] => []);
  for (const [enemy, room] of assignment.entries())
    if (room !== null) squads[room]!.push(pool[enemy]!);
  const rooms = dungeon.rooms.map((room, at) =>
    garrisonRoom(room, squads[at]!, markersIn(dungeon, room.id)),
  );
  return { ...dungeon, rooms };
}

/** The attributes of the enemies that `garrison` would replace. */
export const poolOf = ({ rooms }: Dungeon): Attributes[] =>
  rooms.flatMap((room) =>
    enemiesOf(room)
      .filter((enemy) => !isLocked(room, enemy))
      .map(({ x: _x, y: _y, ...attributes }) => attributes),
  );
