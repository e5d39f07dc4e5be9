import { DOOR_SORTS, withWidth, type DoorSort } from '../../model/doors.ts';
import { idMaker, type Link, type Spot } from '../../model/dungeon.ts';
import { groupBy } from '../../model/lists.ts';

/** What one door in the other tool says of its link. */
export interface DoorFacts {
  /** Empty for none. */
  readonly key: string;
  readonly sorts: readonly DoorSort[];
  /** The room that a one-way door leads out of, or that a shutter shuts. */
  readonly from?: string | undefined;
}

/** Two door tiles that the other tool shows as joined. */
export interface Join {
  readonly ends: readonly [Spot, Spot];
  readonly doors: readonly DoorFacts[];
  /** The exported link of which it is a lane, with where that link's own ends are now. */
  readonly past?:
    | { readonly link: Link; readonly lane: number; readonly ends: readonly [Spot, Spot] }
    | undefined;
}

/** Where the doors of a link disagree, the one that changed wins. */
const changedAmong = <Value>(values: readonly Value[], old: Value, none: Value): Value =>
  values.find((value) => value !== old) ?? values[0] ?? none;

/** The lanes of a wide link that still lie side by side are one link. */
function runsOf(joins: readonly Join[]): Join[][] {
  return [...groupBy(joins, (join) => join.past?.link ?? join).values()].flatMap((lanes) => {
    const ordered = lanes.toSorted((a, b) => a.past!.lane - b.past!.lane);
    return [...groupBy(ordered, (join) => (join.past?.lane ?? 0) - ordered.indexOf(join)).values()];
  });
}

/** `keyFor` gives the key that a door asks for, if there is such a key. */
export function linksFrom(
  joins: readonly Join[],
  exported: readonly Link[],
  keyFor: (id: string) => string | undefined,
): Link[] {
  const newId = idMaker('l', exported);
  const given = new Set<string>();
  return runsOf(joins).map((run) => {
    const { past, ends } = run[0]!;
    const old: Partial<Link> = past?.link ?? {};
    const { key: oldKey = '', smallKey: _a, oneWay: _b, secret: _c, shutter: _d, ...kept } = old;
    const doors = run.flatMap((join) => join.doors);
    const id = old.id === undefined || given.has(old.id) ? newId() : old.id;
    given.add(id);

    const [first, second] = past && run.length === (old.width ?? 1) ? past.ends : ends;
    const origins = doors.flatMap((door) => door.from ?? []);
    const [from, to] =
      changedAmong(origins, first.room, first.room) === second.room
        ? [second, first]
        : [first, second];
    const key = keyFor(
      changedAmong(
        doors.map((door) => door.key),
        oldKey,
        '',
      ),
    );
    const sorts = DOOR_SORTS.filter((sort) =>
      changedAmong(
        doors.map((door) => door.sorts.includes(sort)),
        old[sort] === true,
        false,
      ),
    );
    const link = {
      ...kept,
      id,
      from,
      to,
      ...(key !== undefined && { key }),
      ...Object.fromEntries(sorts.map((sort) => [sort, true])),
    };
    return withWidth(link, run.length);
  });
}
