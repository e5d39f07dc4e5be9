import { Random } from '../../evolve/random.ts';
import { MAX_ROOMS, type Dungeon } from '../../model/dungeon.ts';
import { neighbourLists, stepsFrom } from '../../model/graph.ts';
import type { Point } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { leastBy } from '../../model/lists.ts';
import {
  categoryOf,
  END_NODE,
  START_NODE,
  validateMission,
  type Mission,
  type MissionNode,
} from '../../model/mission.ts';
import { TREASURE } from '../../model/tiles.ts';
import {
  buildLattice,
  PASSAGE,
  roomNamer,
  sideTowards,
  type LatticePlan,
  type LatticeRoom,
} from '../lattice.ts';
import type { Site } from './cell-graph.ts';
import { explainStairs } from './findings.ts';
import { layOut, type MissionLayout } from './lay-out.ts';
import type { Purpose } from './patterns.ts';
import { RoomDesigner } from './room-designs.ts';
import { nodeLabels } from './survey.ts';

type Links = LatticePlan['links'];

/** The sites' cells and then the filler cells, with a link for each step from one to the next. */
function joinCells({ cells, ways, routes }: MissionLayout) {
  const places = [...cells];
  const stopsOfWays = ways.map(({ ends }, way) => [
    ends[0],
    ...(routes[way] ?? []).map((cell) => places.push(cell) - 1),
    ends[1],
  ]);
  const links: Links = ways.flatMap(({ ends, locks }, way) => {
    const stops = stopsOfWays[way]!;
    return stops.slice(1).map((to, step) => ({
      from: stops[step]!,
      to,
      key: (step === 0 ? locks[0] : undefined) ?? (to === ends[1] ? locks[1] : undefined),
    }));
  });
  return { places, links, stopsOfWays };
}

/** For each of a layout's ways, the rooms that it passes, by their places in the dungeon's list. */
export const roomsAlongWays = (layout: MissionLayout): number[][] => joinCells(layout).stopsOfWays;

function purposeOf(site: Site, { mission, locks }: MissionLayout): Purpose | null {
  if (site.use === 'passage') return null;
  if (site.use !== 'node') return site.use;
  const isVault = locks.some(({ node, role }) => node === site.node && role === 'vault');
  return isVault ? 'vault' : mission.nodes[site.node]!.type;
}

const isObstacle = (node: MissionNode): boolean => ['fight', 'puzzle'].includes(categoryOf(node));

function designRooms(
  layout: MissionLayout,
  places: Point[],
  links: Links,
  keys: readonly number[],
  seed: number,
) {
  const neighbours = neighbourLists(
    places.length,
    links.map(({ from, to }) => [from, to]),
  );
  const depths = stepsFrom(neighbours, START_NODE);
  const labels = nodeLabels(layout);
  const designer = new RoomDesigner(new Random(seed));
  const numbered = roomNamer();

  function nameOf(site: Site, purpose: Purpose): string {
    if (!('node' in site)) return numbered('Key room');
    const label = labels[site.node]!;
    if (purpose === 'hall') return numbered(`${label}, hall`);
    return purpose === 'vault' && !layout.mission.nodes[site.node]!.name
      ? numbered('Vault')
      : label;
  }

  return places.map((place, index): LatticeRoom => {
    const site = layout.sites[index];
    const purpose = site && purposeOf(site, layout);
    if (!purpose) return { ...place, name: numbered('Passage'), rows: PASSAGE };
    const before = leastBy(neighbours[index]!, (next) => depths[next]!)!;
    const entrance = sideTowards(place, places[before]!);
    const rows = designer.design(purpose, entrance, depths[index]! / depths[END_NODE]!);
    // Whoever fights or puzzles into a dead end should not come away with nothing.
    const isBarren =
      neighbours[index]!.length === 1 &&
      !keys.includes(index) &&
      site.use === 'node' &&
      isObstacle(layout.mission.nodes[site.node]!) &&
      !rows.join('').includes(TREASURE);
    return { ...place, name: nameOf(site, purpose), rows, contents: isBarren ? [TREASURE] : [] };
  });
}

/** Gives each cell of a layout a room that fits its purpose. */
function buildMission(layout: MissionLayout, seed: number, name = 'Mission'): Dungeon {
  const { mission, locks, sites } = layout;
  const { places, links } = joinCells(layout);
  if (places.length > MAX_ROOMS)
    throw new InputError(
      `This mission needs ${places.length} rooms, but the limit is ${MAX_ROOMS}.`,
    );
  const keys = locks.map(
    ({ keyNode }, lock) =>
      keyNode ?? sites.findIndex((site) => site.use === 'key' && site.lock === lock),
  );
  const rooms = designRooms(layout, places, links, keys, seed);
  const plan = { name, rooms, links, keys, start: START_NODE, exit: END_NODE };
  return { ...buildLattice(plan), mission };
}

export interface LayingOptions {
  readonly seed: number;
  readonly name?: string;
  /** If false, a mission that needs stairs is refused, with the reason. */
  readonly allowsStairs?: boolean;
}

/** The layout of any mission, and the solvable dungeon built on it, in which no lock can be bypassed. */
export function realise(mission: Mission, { seed, name, allowsStairs = true }: LayingOptions) {
  validateMission(mission);
  const layout = layOut(mission, seed);
  const refusal = allowsStairs ? null : explainStairs(layout);
  if (refusal) throw new InputError(refusal);
  return { layout, dungeon: buildMission(layout, seed, name) };
}

export const missionToDungeon = (mission: Mission, options: LayingOptions): Dungeon =>
  realise(mission, options).dungeon;
