// Turns the designer's edits into edits of the map's objects: its things, and its start, exit and keys.
import type { Dungeon, Spot } from '../../model/dungeon.ts';
import { pointOfCell, samePoint, stepsBetween, type Point } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { groupBy, leastBy } from '../../model/lists.ts';
import { sameData } from '../../model/same-data.ts';
import { valuesOf, type PropertyValues } from '../../model/things.ts';
import type { Tile } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { isObject } from '../grid/level.ts';
import type { ObjectEdit, ObjectPlace } from './author-map.ts';
import type { Differences } from './differences.ts';
import { cellOfSpot, refuseEdit, type Layout, type LevelCell } from './layout.ts';
import type { PlacedObject } from './placed-objects.ts';

/** An edit, with what the designer calls its object, and where it now is or last was. */
export interface NamedEdit extends ObjectEdit {
  readonly name: string;
  readonly at: LevelCell;
}

interface Thing extends LevelCell {
  readonly tile: Tile;
  readonly values: PropertyValues;
}

interface MapThing extends Thing {
  readonly object: ObjectPlace;
}

const shiftBetween = (from: Point, to: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });

const isSameCell = (a: LevelCell, b: LevelCell): boolean => a.level === b.level && samePoint(a, b);

const changedValues = (from: Thing, to: Thing): PropertyValues =>
  Object.fromEntries(
    Object.entries(to.values).filter(([name, value]) => from.values[name] !== value),
  );

const countChanges = (from: Thing, to: Thing): number =>
  Object.keys(changedValues(from, to)).length;

/** A thing is first known by its place and values, then by its values, then by its place, and last by its kind alone. */
const SAMENESS: readonly ((from: Thing, to: Thing) => boolean)[] = [
  (from, to) => countChanges(from, to) === 0,
  isSameCell,
  () => true,
];

/** Pairs the things that went with those that came, the nearest first, and takes the pairs out of both sets. */
function takePairs(gone: Set<MapThing>, come: Set<Thing>): [MapThing, Thing][] {
  const pairs: [MapThing, Thing][] = [];
  for (const isSame of SAMENESS)
    [...gone]
      .flatMap((from) =>
        [...come]
          .filter((to) => to.level === from.level && isSame(from, to))
          .map((to): [MapThing, Thing] => [from, to]),
      )
      .sort((a, b) => stepsBetween(...a) - stepsBetween(...b))
      .forEach(
        ([from, to]) =>
          gone.has(from) && come.delete(to) && gone.delete(from) && pairs.push([from, to]),
      );
  return pairs;
}

/** `tileThings` are the kinds that the map paints as tiles. */
export function thingEdits(
  differences: Differences,
  objects: readonly PlacedObject[],
  tileThings: ReadonlySet<Tile>,
): NamedEdit[] {
  const { levels, kit, opened } = differences;
  const thingAt = (layout: Layout, kinds: typeof kit, level: number, cell: number): Thing => {
    const tile = layout.top[cell]!;
    const values = valuesOf(kinds.kindOf(tile), layout.details.get(cell));
    return { level, ...pointOfCell(cell, layout.width), tile, values };
  };
  const cellOf = ({ level, x, y }: LevelCell): number => y * levels[level]!.before.width + x;
  const now = (cell: LevelCell): Thing =>
    thingAt(levels[cell.level]!.after, kit, cell.level, cellOf(cell));
  const own = objects.flatMap(({ object, tile, x, y }): MapThing | [] => {
    const { level } = object;
    const thing = thingAt(levels[level]!.before, kitOf(opened), level, cellOf({ level, x, y }));
    return thing.tile === tile ? { ...thing, object } : [];
  });
  const siblings = groupBy(own, ({ tile }) => tile);
  const isHeldAsObject = (tile: Tile): boolean =>
    siblings.has(tile) || (kit.isThing(tile) && !tileThings.has(tile));
  const stays = (thing: MapThing): boolean => now(thing).tile === thing.tile;
  const gone = own.filter((thing) => !stays(thing) || countChanges(thing, now(thing)) > 0);
  const come = [
    ...gone.filter(stays).map(now),
    ...levels.flatMap(({ before, after, cells }, level) =>
      cells
        .filter((cell) => after.top[cell] !== before.top[cell] && isHeldAsObject(after.top[cell]!))
        .map((cell) => thingAt(after, kit, level, cell)),
    ),
  ];

  function added(to: Thing, name: string): NamedEdit {
    const farness = (from: MapThing): number =>
      from.level === to.level ? stepsBetween(from, to) : 1e5;
    const sibling = leastBy(
      siblings.get(to.tile) ?? [],
      (from) => 1e6 * countChanges(from, to) + farness(from),
    );
    const edit = { action: 'copy', level: to.level, name, at: to } as const;
    if (sibling)
      return {
        ...edit,
        object: sibling.object,
        shift: shiftBetween(sibling, to),
        values: changedValues(sibling, to),
      };
    const isKin = (from: MapThing): boolean => kit.roleOf(from.tile) === kit.roleOf(to.tile);
    const layer =
      leastBy(
        own.filter(({ level }) => level === to.level),
        (from) => (isKin(from) ? 0 : 1e6) + farness(from),
      )?.object ??
      differences.survey.map.objectLayerOf(to.level) ??
      refuseEdit(
        `The map has nothing like ${quoted(name)}, and no layer that could take it. Place one in the map itself first`,
      );
    const sides = { left: to.x, top: to.y, right: to.x + 1, bottom: to.y + 1 };
    return {
      ...edit,
      object: { ...layer, level: to.level },
      className: name,
      sides,
      values: to.values,
    };
  }

  return [...new Set([...gone, ...come].map(({ tile }) => tile))].flatMap((tile) => {
    const { name } = kit.kindOf(tile);
    const [went, came] = [
      new Set(gone.filter((each) => each.tile === tile)),
      new Set(come.filter((each) => each.tile === tile)),
    ];
    const changed = takePairs(went, came).map(([from, to]): NamedEdit => {
      const [shift, values] = [shiftBetween(from, to), changedValues(from, to)];
      return {
        action: 'change',
        object: from.object,
        level: to.level,
        shift,
        values,
        name,
        at: to,
      };
    });
    const removed = [...went].map((from): NamedEdit => ({
      action: 'remove',
      object: from.object,
      level: from.level,
      name,
      at: from,
    }));
    return [...changed, ...removed, ...[...came].map((to) => added(to, name))];
  });
}

/** A start, an exit or a key that is painted as a tile. It trades its tiles with its new cell. */
export interface TileMove {
  readonly name: string;
  readonly from: LevelCell;
  readonly to: LevelCell;
}

const markersOf = ({ start, exit, keys }: Dungeon): Map<string, Spot | null> =>
  new Map<string, Spot | null>([
    ['start', start],
    ['exit', exit],
    ...keys.map((key) => [`key ${key.id}`, key] as const),
  ]);

/** A start or an exit that the map never had is only for Undercroft's checks, and is noted as left out. */
export function markerEdits({ survey, opened, dungeon }: Differences) {
  const [edits, moves, notes]: [NamedEdit[], TileMove[], string[]] = [[], [], []];
  const [before, after] = [markersOf(opened), markersOf(dungeon)];
  const inMap = (spot: Spot | null | undefined) => {
    const cell = spot && cellOfSpot(survey, opened, spot);
    const patch =
      cell && survey.whole.levels[cell.level]!.markers.find((each) => samePoint(each, cell))!.patch;
    return (
      cell &&
      patch && {
        cell,
        object: isObject(patch) ? { ...patch.origin!, level: cell.level } : undefined,
      }
    );
  };
  for (const id of new Set([...before.keys(), ...after.keys()])) {
    const [name, spot] = [id.split(' ')[0]!, after.get(id)];
    const [from, to] = [inMap(before.get(id)), spot && cellOfSpot(survey, dungeon, spot)];
    if (sameData(from?.cell ?? null, to ?? null)) continue;
    const model = from ?? (name === 'key' ? inMap(opened.keys[0]) : null);
    if (!model && name !== 'key')
      notes.push(`The map has no ${name}, so yours stays in the dungeon alone.`);
    else if (!model) refuseEdit('The map has no key that a new one could be made like');
    else if (!model.object && from && to?.level === from.cell.level)
      moves.push({ name, from: from.cell, to });
    else if (!model.object)
      refuseEdit(`The map’s ${name} is a painted tile, which can only be moved within its level`);
    else {
      const staysInLevel = from && to?.level === from.cell.level;
      const { object, cell } = model;
      if (from && !staysInLevel)
        edits.push({ action: 'remove', object, level: cell.level, name, at: cell });
      if (to)
        edits.push({
          action: staysInLevel ? 'change' : 'copy',
          object,
          level: to.level,
          shift: shiftBetween(cell, to),
          name,
          at: to,
        });
    }
  }
  return { edits, moves, notes };
}
