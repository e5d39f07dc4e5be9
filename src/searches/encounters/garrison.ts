import { markersIn, type Dungeon } from '../../model/dungeon.ts';
import { enemiesOf, enemyValue, withEnemies, type Attributes } from '../../model/enemies.ts';
import { findTiles, tileAt, withTile, type Point, type Rows } from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { commonest, leastBy } from '../../model/lists.ts';
import type { Room } from '../../model/room.ts';
import { scatter } from '../../model/scatter.ts';
import { carryThings, detailsAt, terrainAt } from '../../model/things.ts';
import { ENEMY, isBuiltIn, type Tile } from '../../model/tiles.ts';
import { isHeld } from './demands.ts';

/** Among enemies of the same danger, by the monster that each plays as. */
const MIGHT: Partial<Record<Tile, number>> = { m: 4, o: 3, w: 2, b: 1 };

/** Enemies with notes or properties keep their places longest, then the mightier, which also get the strongest attributes. */
function postsIn(room: Room, rows: Rows, kit: Kit): Point[] {
  const dangerAt = (post: Point): number => kit.dangerOf(tileAt(rows, post));
  const mightAt = (post: Point): number => MIGHT[kit.plainTile(tileAt(rows, post))] ?? 0;
  const detailAt = (post: Point): number => Number(detailsAt(room, post) !== undefined);
  return findTiles(rows, (tile, at) => kit.roleOf(tile) === 'enemy' && !isHeld(room, at)).sort(
    (a, b) => detailAt(b) - detailAt(a) || dangerAt(b) - dangerAt(a) || mightAt(b) - mightAt(a),
  );
}

/** The kind of a room's new enemies: where the designer has kinds, the dungeon's commonest, or a weaker one of the room's. */
function recruiter(dungeon: Dungeon): (room: Room) => Tile {
  const { roleOf, dangerOf, all } = kitOf(dungeon);
  const enemiesIn = ({ rows }: Room): Tile[] =>
    Array.from(rows.join('')).filter((tile) => roleOf(tile) === 'enemy');
  const own = all
    .map(({ char }) => char)
    .filter((tile) => roleOf(tile) === 'enemy' && !isBuiltIn(tile));
  if (own.length === 0) return () => ENEMY;
  const usual = commonest(dungeon.rooms.flatMap(enemiesIn)) ?? leastBy(own, dangerOf)!;
  return (room) =>
    leastBy(
      enemiesIn(room).filter((tile) => dangerOf(tile) <= dangerOf(usual)),
      dangerOf,
    ) ?? usual;
}

/** Enemies take the places that the designer gave the old ones, and then new places. */
function garrisonRoom(
  dungeon: Dungeon,
  room: Room,
  squad: readonly Attributes[],
  recruit: Tile,
): Room {
  const kit = kitOf(dungeon);
  const posts = postsIn(room, room.rows, kit);
  if (posts.length + squad.length === 0) return room;
  const recruits = squad.slice(posts.length).map(() => recruit);
  const rows =
    recruits.length > 0
      ? scatter(room, recruits, markersIn(dungeon, room.id), kit)
      : posts
          .slice(squad.length)
          .reduce((kept, post) => withTile(kept, post, terrainAt(room, post, kit)), room.rows);
  const strongestFirst = squad.toSorted((a, b) => enemyValue(b) - enemyValue(a));
  const enemies = [
    ...enemiesOf(room, kit).filter((enemy) => isHeld(room, enemy)),
    ...postsIn(room, rows, kit).map((post, at) => ({ ...strongestFirst[at]!, ...post })),
  ];
  return withEnemies(
    carryThings(room, { ...room, rows }, (point) => point, kit),
    enemies.sort((a, b) => a.y - b.y || a.x - b.x),
  );
}

/** Replaces every enemy that is neither locked nor in a kept room with the pool's, on tiles and with their attributes. */
export function garrison(
  dungeon: Dungeon,
  pool: readonly Attributes[],
  assignment: readonly (number | null)[],
): Dungeon {
  const squads = dungeon.rooms.map((): Attributes[] => []);
  for (const [enemy, room] of assignment.entries())
    if (room !== null) squads[room]!.push(pool[enemy]!);
  const recruitFor = recruiter(dungeon);
  const rooms = dungeon.rooms.map((room, at) =>
    garrisonRoom(dungeon, room, squads[at]!, recruitFor(room)),
  );
  return { ...dungeon, rooms };
}

/** The attributes of the enemies that `garrison` would replace. */
export const poolOf = (dungeon: Dungeon): Attributes[] =>
  dungeon.rooms.flatMap((room) =>
    enemiesOf(room, kitOf(dungeon))
      .filter((enemy) => !isHeld(room, enemy))
      .map(({ x: _x, y: _y, ...attributes }) => attributes),
  );
