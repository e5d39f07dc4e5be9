import { useMemo, useSyncExternalStore } from 'react';
import { Board } from '../../analysis/room/bits/board.ts';
import { DIMENSIONS, type DimensionId } from '../../analysis/room/dimensions/index.ts';
import { equalBins, type Axis, type Cell } from '../../evolve/axes.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import type { Rows } from '../../model/grid.ts';
import type { Room } from '../../model/room.ts';
import { sameData } from '../../model/same-data.ts';
import { remembered } from '../../model/remembered.ts';
import { conform, emptied, targetFor, type RoomTarget } from '../../searches/room/target.ts';
import { currentDungeon } from '../../state/document.ts';
import {
  applySuggestion,
  onRoomChange,
  previewSuggestion,
  roomSession,
} from '../../state/suggestions/room.ts';
import { currentRoom } from '../../state/view.ts';
import { markersOf, RoomThumbnail, type Marker } from '../art/index.ts';
import type { Presenter } from './presenter.ts';

/** What every suggestion must agree with. It outlasts most strokes, so they redraw no thumbnail. */
interface Fixtures {
  readonly target: RoomTarget;
  readonly markers: readonly Marker[];
}

let seen: { dungeon: Dungeon; room: Room; fixtures: Fixtures } | null = null;

function currentFixtures(): Fixtures | undefined {
  const dungeon = currentDungeon();
  const room = currentRoom();
  if (room && (seen?.dungeon !== dungeon || seen.room !== room)) {
    const latest = {
      target: emptied(targetFor(dungeon, room)),
      markers: markersOf(dungeon, room.id),
    };
    seen = {
      dungeon,
      room,
      fixtures: seen && sameData(seen.fixtures, latest) ? seen.fixtures : latest,
    };
  }
  return seen?.fixtures;
}

/** A held or locked suggestion may be older than the last edit: it is shown as it would be applied. */
function Thumbnail({ value }: { readonly value: Rows }) {
  const fixtures = useSyncExternalStore(onRoomChange, currentFixtures);
  const rows = useMemo(
    () => (fixtures ? conform(value, fixtures.target) : value),
    [value, fixtures],
  );
  return <RoomThumbnail rows={rows} markers={fixtures?.markers} />;
}

const boardOf = remembered((rows: Rows) => new Board(rows));

/** A count that takes few values cannot reach every one of many bins. */
function whyEmpty(axes: readonly Axis[], cell: Cell): string | null {
  const room = currentRoom();
  if (!room || roomSession.useState.getState().profile !== 'designer') return null;
  for (const [index, { dimension, bins }] of axes.entries()) {
    const { label, steps } = DIMENSIONS[dimension as DimensionId];
    const last = steps?.(boardOf(room.rows)) ?? Infinity;
    if (last >= bins) continue;
    const reachable = Array.from({ length: last + 1 }, (_, step) => equalBins(step / last, bins));
    if (!reachable.includes(cell[index]!))
      return `${label} has only ${last + 1} levels at this size`;
  }
  return null;
}

/** "2 more chambers" becomes "+2 chambers", and "a longer route" "longer route". */
const shortened = (phrase: string): string =>
  phrase
    .replace(/^(\d+) more/, '+$1')
    .replace(/^(\d+) fewer/, '−$1')
    .replace(/^.* guarded treasures?$/, 'guarded loot')
    .replace(/^a /, '');

export const roomPresenter: Presenter<Rows> = {
  noun: 'room',
  dimensions: DIMENSIONS,
  Thumbnail,
  preview: previewSuggestion,
  apply: applySuggestion,
  caption: ({ note }) => note.split(', ').map(shortened),
  whyEmpty,
};
