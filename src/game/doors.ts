import { tilesOfLink } from '../model/doors.ts';
import { findRoom, sameSpot, type Dungeon, type Link, type Spot } from '../model/dungeon.ts';
import { stepsBetween } from '../model/grid.ts';
import { keyName } from '../model/keys.ts';
import { kitOf } from '../model/kit.ts';
import { roomLabel } from '../model/labels.ts';
import { MONSTER_OF } from '../model/tiles.ts';
import { counted } from '../model/wording.ts';
import type { Scene } from './stage.ts';

/** How far a player has got with a dungeon's keys and doors, by their ids. */
export interface Progress {
  /** The keys in hand, and the small keys that are used up. */
  readonly keys: readonly string[];
  readonly spent: readonly string[];
  /** The small-key doors that stand open, and the secret doors that are known. */
  readonly opened: readonly string[];
  readonly found: readonly string[];
}

export const NO_PROGRESS: Progress = { keys: [], spent: [], opened: [], found: [] };

/** Progress after something happened, and that in sentences. */
export interface Advance {
  readonly progress: Progress;
  readonly story: readonly string[];
}

const smallKeyIn = (dungeon: Dungeon, { keys }: Progress): string | undefined =>
  dungeon.keys.find(({ id, small }) => small && keys.includes(id))?.id;

export const needsSmallKey = (link: Link, { opened }: Progress): boolean =>
  link.smallKey === true && !opened.includes(link.id);

export const lacksKey = (link: Link, { keys }: Progress): boolean =>
  link.key !== undefined && !keys.includes(link.key);

export const isHidden = (link: Link, { found }: Progress): boolean =>
  link.secret === true && !found.includes(link.id);

/** The monsters that hold a shutter down. One that cannot die does not count. */
export function countShutting(
  dungeon: Dungeon,
  link: Link,
  room: string,
  { monsters }: Scene,
): number {
  const { plainTile } = kitOf(dungeon);
  if (!link.shutter || link.from.room !== room) return 0;
  return monsters.filter(({ isAlive, kind }) => isAlive && plainTile(kind) !== MONSTER_OF.minitaur)
    .length;
}

/** Goes through a door out of `room`, or says why the hero cannot. */
export function passDoor(
  dungeon: Dungeon,
  link: Link,
  room: string,
  scene: Scene,
  progress: Progress,
): Advance | string {
  const isForward = link.from.room === room;
  if (link.oneWay && !isForward) return 'This door opens only from the other side.';
  const shutting = countShutting(dungeon, link, room, scene);
  if (shutting > 0)
    return `The shutter stays down while there ${shutting === 1 ? 'is' : 'are'} ${counted(shutting, 'enemy', 'enemies')} here.`;
  if (lacksKey(link, progress))
    return `The door is locked. It needs the ${keyName(dungeon, link.key!)}.`;
  const small = needsSmallKey(link, progress) ? smallKeyIn(dungeon, progress) : null;
  if (small === undefined) return 'The door is locked. It needs a small key.';
  const story = [
    ...(link.key === undefined ? [] : [`The ${keyName(dungeon, link.key)} opened the door.`]),
    ...(small ? ['You used up a small key.'] : []),
    `You entered ${roomLabel(findRoom(dungeon, (isForward ? link.to : link.from).room))}.`,
    ...(link.oneWay ? ['The door closed behind you.'] : []),
  ];
  if (!small) return { progress, story };
  const { keys, spent, opened } = progress;
  return {
    progress: {
      ...progress,
      keys: keys.filter((id) => id !== small),
      spent: [...spent, small],
      opened: [...opened, link.id],
    },
    story,
  };
}

export const isLying = (keyId: string, { keys, spent }: Progress): boolean =>
  !keys.includes(keyId) && !spent.includes(keyId);

/** Picks up the keys under the hero, and finds the secret doors within a step. */
export function lookAround(dungeon: Dungeon, hero: Spot, progress: Progress): Advance {
  const keys = dungeon.keys.filter((key) => sameSpot(key, hero) && isLying(key.id, progress));
  const secrets = dungeon.links.filter(
    (link) =>
      isHidden(link, progress) &&
      tilesOfLink(dungeon, link).some(
        (tile) => tile.room === hero.room && stepsBetween(tile, hero) <= 1,
      ),
  );
  return {
    progress: {
      ...progress,
      keys: [...progress.keys, ...keys.map(({ id }) => id)],
      found: [...progress.found, ...secrets.map(({ id }) => id)],
    },
    story: [
      ...keys.map(
        ({ id, small }) => `You picked up ${small ? 'a' : 'the'} ${keyName(dungeon, id)}.`,
      ),
      ...secrets.map(() => 'You found a secret door.'),
    ],
  };
}
