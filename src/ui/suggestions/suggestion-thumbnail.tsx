import { useMemo } from 'react';
import type { Rows } from '../../model/grid.ts';
import { remembered } from '../../model/remembered.ts';
import type { Room } from '../../model/room.ts';
import { sameData } from '../../model/same-data.ts';
import { mergeSuggestion } from '../../searches/room/merge.ts';
import { conform, type RoomTarget } from '../../searches/room/target.ts';
import { currentDungeon } from '../../state/document.ts';
import { isTouchingUp } from '../../state/suggestions/room-target.ts';
import type { SearchSession } from '../../state/suggestions/session.ts';
import { currentRoom } from '../../state/view.ts';
import { markersOf, RoomThumbnail, type Marker } from '../art/index.ts';

/** What a thumbnail needs of the designer's room. Most edits leave it the same, and so redraw nothing. */
interface Basis {
  readonly target: RoomTarget;
  readonly markers: readonly Marker[];
  readonly room: Pick<Room, 'id' | 'origin'> | undefined;
}

/** Only the size, outline, doors, markers and locked tiles. */
const emptied = ({ rows, locked, markers, ground }: RoomTarget): RoomTarget => ({
  rows: conform([], { rows, locked, markers }),
  locked,
  markers,
  ground,
});

function basisOf(target: RoomTarget): Basis {
  const room = currentRoom();
  return {
    target: target.follow === 'close' || target.region ? target : emptied(target),
    markers: room ? markersOf(currentDungeon(), room.id) : [],
    room: room?.origin && { id: room.id, origin: room.origin },
  };
}

/** A held or locked suggestion may be older than the last edit: it is shown as it would be applied. */
const asApplied = (rows: Rows, target: RoomTarget): Rows =>
  target.region ? mergeSuggestion(target, rows, 'all', target.region) : conform(rows, target);

/** Makes the component that draws a session's suggestions, for the target that they answer. */
export function thumbnailFor(session: SearchSession<RoomTarget, Rows>) {
  let last: Basis | undefined;
  const steadyBasisOf = remembered((target: RoomTarget) => {
    const basis = basisOf(target);
    return last && sameData(last, basis) ? last : (last = basis);
  });

  return function Thumbnail({ value }: { readonly value: Rows }) {
    const basis = session.useState(({ findings }) =>
      findings ? steadyBasisOf(findings.target) : last,
    );
    const marksChanges = session.useState(isTouchingUp);
    const rows = useMemo(() => (basis ? asApplied(value, basis.target) : value), [value, basis]);
    return (
      <RoomThumbnail
        rows={rows}
        ground={basis?.target.ground}
        room={basis?.room}
        markers={basis?.markers}
        region={basis?.target.region}
        changedFrom={marksChanges ? basis?.target.rows : undefined}
      />
    );
  };
}
