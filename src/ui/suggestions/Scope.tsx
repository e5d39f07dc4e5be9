import { useRegion } from '../../state/suggestions/region.ts';
import type { SearchSession } from '../../state/suggestions/session.ts';

/** Says that a selection narrows the suggestions. The published methods still search the whole room. */
export function Scope<Target, Value>({
  session,
}: {
  readonly session: SearchSession<Target, Value>;
}) {
  const region = useRegion((state) => state.region);
  const isPublished = session.useState((state) => state.profile === 'reference');
  if (!region) return null;
  return (
    <strong className="search-scope">
      {isPublished ? 'Applied only in' : 'Suggestions for'} the {region.width} × {region.height}{' '}
      selection
    </strong>
  );
}
