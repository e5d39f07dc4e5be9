import type { Dungeon, Link } from '../../model/dungeon.ts';
import { setDoorSort, turnLink } from '../../model/edit-links.ts';
import { addSmallKey, lockLink, placeForMarker, setLinkKey } from '../../model/edit-markers.ts';
import { kitOf } from '../../model/kit.ts';
import type { MissionEdge } from '../../model/mission.ts';
import { quoted } from '../../model/wording.ts';

/** The edges between two nodes, as one. */
export interface Passage {
  readonly ends: MissionEdge;
  /** By the node that the edge leaves. A node without an entry cannot be left this way. */
  readonly labels: Map<number, string[]>;
}

/** With the rooms that it passes, from its first end to its second. A node's room has the node's index. */
type LaidPassage = Passage & { readonly rooms: readonly number[] };
type Note = (sentence: string) => void;

const [SMALL_KEY, BOMBABLE, SOFT_LOCKED] = ['k', 'b', 'l'];
/** The boss key, the dungeon's item and switches: each is found once, and opens all its doors. */
const KEPT_KEY = /^(K|I|S\d*)$/;

/** The node that a one-way door leaves or a shutter shuts. A shutter on both sides shuts the room with enemies. */
function originOf({ ends, labels }: Passage, dungeon: Dungeon): number {
  const hasEnemies = (node: number): boolean =>
    kitOf(dungeon).count(dungeon.rooms[node]!.rows, 'enemy') > 0;
  const open = ends.filter((node) => labels.has(node));
  const shut = open.filter((node) => labels.get(node)!.includes(SOFT_LOCKED));
  return shut.find(hasEnemies) ?? shut[0] ?? open[0]!;
}

/** The link by which a passage leaves a node's end of it, turned to lead away from there. */
function leaving(dungeon: Dungeon, { ends, rooms }: LaidPassage, node: number): [Dungeon, Link] {
  const [near, next] = (node === ends[0] ? rooms : rooms.toReversed()).map(
    (room) => dungeon.rooms[room]!.id,
  );
  const link = dungeon.links.find(({ from, to }) =>
    [from.room, to.room].every((room) => room === near || room === next),
  )!;
  return [link.from.room === near ? dungeon : turnLink(dungeon, link.id), link];
}

/** Puts the graph's keys in their rooms, and gives each door the sort of its edges. `holdings` are each node's labels. */
export function withDoorSorts(
  laid: Dungeon,
  holdings: readonly string[][],
  passages: readonly LaidPassage[],
  note: Note,
): Dungeon {
  let dungeon = laid;
  const placeIn = (node: number) => placeForMarker(dungeon, dungeon.rooms[node]!)!;
  const keptKeys = new Map<string, string>();

  function lock(linkId: string, label: string): void {
    const holder = holdings.findIndex((labels) => labels.includes(label));
    if (holder < 0)
      return note(`No node holds ${quoted(label)}, so the doors that need it are open.`);
    if (keptKeys.has(label)) dungeon = setLinkKey(dungeon, linkId, keptKeys.get(label)!);
    else {
      dungeon = lockLink(dungeon, linkId, placeIn(holder));
      keptKeys.set(label, dungeon.keys.at(-1)!.id);
    }
  }

  for (const passage of passages) {
    const labels = [...new Set([...passage.labels.values()].flat())];
    const [turned, { id }] = leaving(dungeon, passage, originOf(passage, dungeon));
    dungeon = setDoorSort(turned, id, 'oneWay', passage.labels.size === 1);
    dungeon = setDoorSort(dungeon, id, 'smallKey', labels.includes(SMALL_KEY));
    dungeon = setDoorSort(dungeon, id, 'secret', labels.includes(BOMBABLE));
    dungeon = setDoorSort(dungeon, id, 'shutter', labels.includes(SOFT_LOCKED));
    const [kept, ...others] = labels
      .filter((label) => ![SMALL_KEY, BOMBABLE, SOFT_LOCKED].includes(label))
      .sort((a, b) => Number(KEPT_KEY.test(b)) - Number(KEPT_KEY.test(a)));
    const isLocked = kept !== undefined && KEPT_KEY.test(kept);
    if (isLocked) lock(id, kept);
    for (const label of isLocked || kept === undefined ? others : [kept, ...others])
      note(
        `Left out the label ${quoted(label)} of an edge: ${KEPT_KEY.test(label) ? 'a door takes one kept key' : 'the corpus’s legend lacks it'}.`,
      );
  }
  holdings.forEach((labels, node) => {
    for (const label of labels)
      if (label === SMALL_KEY) dungeon = addSmallKey(dungeon, placeIn(node));
  });
  return dungeon;
}
