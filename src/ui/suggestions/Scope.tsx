import { sizeOf } from '../../model/grid.ts';
import type { RoomTarget } from '../../searches/room/target.ts';
import { useRegion } from '../../state/suggestions/region.ts';
import type { SearchSession } from '../../state/suggestions/session.ts';

/** In a larger room, the thumbnails are too small to tell apart. */
const LARGEST_LEGIBLE_SIDE = 24;

/** Says that a selection narrows the suggestions. The published methods still search the whole room. */
export function Scope<Target extends RoomTarget, Value>({
  session,
}: {
  readonly session: SearchSession<Target, Value>;
}) {
  const region = useRegion((state) => state.region);
  const isPublished = session.useState((state) => state.profile === 'reference');
  const isLarge = session.useState(({ findings }) => {
    const { width, height } = sizeOf(findings?.target.rows ?? []);
    return Math.max(width, height) > LARGEST_LEGIBLE_SIDE;
  });
  if (!region)
    return isLarge && <span className="muted">Select a part (R) to work on it up close</span>;
  return (
    <strong className="search-scope">
      {isPublished ? 'Applied only in' : 'Suggestions for'} the {region.width} × {region.height}{' '}
      selection
    </strong>
  );
}
