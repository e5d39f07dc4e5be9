import type { DimensionId } from '../../analysis/room/dimensions/index.ts';
import type { Room } from '../../model/room.ts';
import { readingsOf, usePreview } from '../../state/room-findings.ts';
import { Meter } from '../kit/index.ts';

/** These compare a suggestion with the room, and so say nothing of the room itself. */
const COMPARISONS: readonly DimensionId[] = ['similarity', 'innerSimilarity'];

/** The room's value on each dimension, from 0 to 100. */
export function Dimensions({ room }: { readonly room: Room }) {
  const preview = usePreview(room);
  const own = readingsOf(room.rows);
  return (
    <section className="dimensions" aria-label="Room measures">
      {readingsOf(room.rows, preview).map(
        ({ id, label, technicalName, description, ends, value }, index) => (
          <Meter
            key={id}
            label={label}
            title={technicalName === label.toLowerCase() ? label : `${label} (${technicalName})`}
            hint={`${description} From 0, ${ends[0].toLowerCase()}, to 100, ${ends[1].toLowerCase()}.${COMPARISONS.includes(id) ? ' Point at a suggestion to see it.' : ''}`}
            value={!preview && COMPARISONS.includes(id) ? null : value}
            tick={preview && !COMPARISONS.includes(id) ? own[index]?.value : undefined}
          />
        ),
      )}
    </section>
  );
}
