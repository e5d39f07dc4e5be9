import { pacingAlong, type Beat } from '../analysis/dungeon/pacing.ts';
import { findPath, TOO_MANY_ORDERS, whyNoPath } from '../analysis/dungeon/paths/path.ts';
import type { PathMode } from '../analysis/dungeon/paths/path.ts';
import { roomsById, spotId, type Dungeon, type Spot } from '../model/dungeon.ts';
import { tilesOfLink } from '../model/doors.ts';
import { groupBy } from '../model/lists.ts';
import { Hero, type Wound } from './hero.ts';
import { HERO_HIT_POINTS } from './level.ts';
import { byPersona, PERSONA_IDS, type PersonaId } from './personas.ts';
import type { Outcome } from './playtester.ts';

/** The path that tells each persona which rooms to go through. Within a room it plays by its own rules. */
const PATHS: Readonly<Record<PersonaId, PathMode>> = {
  R: 'fastest',
  TC: 'rewarding',
  MK: 'dangerous',
};

/**
 * A room is a trouble spot if someone dies or is stuck in it, or loses this many hit points there.
 * For one who dies later the bar is lower, since the last room often takes only the last point.
 */
const HEAVY_DAMAGE = { toSurvivor: 3, toVictim: 2 };

/** One persona's way from the start, as far as it got. */
export interface Journey {
  readonly outcome: Outcome;
  readonly hp: number;
  readonly turns: number;
  readonly treasures: number;
  readonly monstersDead: number;
  /** The ids of the keys that it picked up. */
  readonly keys: readonly string[];
  readonly route: readonly Spot[];
  readonly wounds: readonly Wound[];
  /** Each stay in a room, with the hit points at its end. */
  readonly stays: readonly (Beat & { readonly hp: number })[];
}

export interface TroubleSpot {
  readonly room: string;
  /** The most that one persona lost there. */
  readonly damage: number;
  readonly deaths: readonly PersonaId[];
  readonly stuck: readonly PersonaId[];
}

export interface DungeonPlaytest {
  readonly personas: Readonly<Record<PersonaId, Journey>>;
  /** The worst first. */
  readonly troubleSpots: readonly TroubleSpot[];
  /** The ids of the rooms that no persona entered. */
  readonly unvisited: readonly string[];
}

/** A path as its stays in rooms. */
function staysOf(tiles: readonly Spot[]): Spot[][] {
  const stays: Spot[][] = [];
  for (const tile of tiles)
    if (stays.at(-1)?.[0]!.room === tile.room) stays.at(-1)!.push(tile);
    else stays.push([tile]);
  return stays;
}

function journeyOf(dungeon: Dungeon, id: PersonaId, hitPoints: number): Journey | null {
  const path = findPath(dungeon, dungeon.start!, dungeon.exit!, PATHS[id], { sideTrips: true });
  if (!path) return null;
  const lying = groupBy(dungeon.keys, spotId);
  const shutters = new Set(
    dungeon.links
      .filter(({ shutter }) => shutter)
      .flatMap((link) => tilesOfLink(dungeon, link).filter(({ room }) => room === link.from.room))
      .map(spotId),
  );
  const [hero, beats] = [new Hero(dungeon, hitPoints), pacingAlong(dungeon, path)];
  const [keys, stays]: [string[], Journey['stays'][number][]] = [[], []];

  function playStay(tiles: readonly Spot[], isLast: boolean): boolean {
    const end = tiles.at(-1)!;
    hero.enter(tiles[0]!);
    for (const tile of tiles.filter((each) => lying.has(spotId(each)))) {
      if (!hero.goTo(tile, id)) return false;
      keys.push(...(lying.get(spotId(tile)) ?? []).map((key) => key.id));
      lying.delete(spotId(tile));
    }
    if (!hero.goTo(end, id)) return false;
    return isLast || !shutters.has(spotId(end)) || (hero.goTo(end, 'MK') && hero.hasClearedRoom());
  }

  const isWon = staysOf(path.tiles).every((tiles, index) => {
    const goesOn = playStay(tiles, index === beats.length - 1);
    stays.push({ ...beats[index]!, hp: hero.hitPoints });
    return goesOn;
  });
  const { turns, treasures, monstersDead, route, wounds } = hero;
  const outcome = isWon ? 'won' : hero.hitPoints > 0 ? 'timeout' : 'lost';
  return {
    outcome,
    hp: hero.hitPoints,
    turns,
    treasures,
    monstersDead,
    keys,
    route,
    wounds,
    stays,
  };
}

function troubleSpotsOf(dungeon: Dungeon, personas: DungeonPlaytest['personas']): TroubleSpot[] {
  const endingIn = (room: string, outcome: Outcome): PersonaId[] =>
    PERSONA_IDS.filter(
      (id) => personas[id].outcome === outcome && personas[id].route.at(-1)!.room === room,
    );
  const damageIn = (room: string, id: PersonaId): number =>
    personas[id].wounds.reduce((sum, wound) => sum + (wound.room === room ? wound.amount : 0), 0);
  const isCostly = (room: string): boolean =>
    PERSONA_IDS.some(
      (id) =>
        damageIn(room, id) >=
        HEAVY_DAMAGE[personas[id].outcome === 'lost' ? 'toVictim' : 'toSurvivor'],
    );
  return [...roomsById(dungeon).keys()]
    .map((room) => ({
      room,
      damage: Math.max(...PERSONA_IDS.map((id) => damageIn(room, id))),
      deaths: endingIn(room, 'lost'),
      stuck: endingIn(room, 'timeout'),
    }))
    .filter(({ room, deaths, stuck }) => isCostly(room) || deaths.length + stuck.length > 0)
    .sort((a, b) => b.deaths.length - a.deaths.length || b.damage - a.damage);
}

/** How the personas fare from the start to the exit, or why they cannot try. */
export function playtestDungeon(
  dungeon: Dungeon,
  hitPoints = HERO_HIT_POINTS,
): DungeonPlaytest | string {
  const { start, exit, rooms } = dungeon;
  if (!start || !exit)
    return 'Set a start and an exit, and the personas will play from one to the other.';
  const obstacle = whyNoPath(dungeon, start, exit);
  if (obstacle) return obstacle;
  const journeys = byPersona((id) => journeyOf(dungeon, id, hitPoints));
  if (PERSONA_IDS.some((id) => !journeys[id])) return TOO_MANY_ORDERS;
  const personas = byPersona((id) => journeys[id]!);
  const entered = new Set(PERSONA_IDS.flatMap((id) => personas[id].stays.map(({ room }) => room)));
  return {
    personas,
    troubleSpots: troubleSpotsOf(dungeon, personas),
    unvisited: rooms.flatMap(({ id }) => (entered.has(id) ? [] : id)),
  };
}
