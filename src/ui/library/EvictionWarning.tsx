import { TriangleAlert } from 'lucide-react';
import { useEffect } from 'react';
import { askAboutEviction, useIsKept } from '../../state/library/eviction.ts';

/** Shown until the browser promises to keep the library. */
export function EvictionWarning() {
  const isKept = useIsKept();
  useEffect(() => void askAboutEviction('persisted'), []);
  if (isKept !== false) return null;
  return (
    <p className="library-warning" role="note">
      <TriangleAlert aria-hidden />
      This browser has not promised to keep your library. It may clear it when the disk runs low,
      and Safari does so after seven days without a visit. Save work that matters to a file.
    </p>
  );
}
