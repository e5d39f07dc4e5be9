import { useMemo } from 'react';
import type { Account, Review } from '../../game/review.ts';
import { useKit } from '../../state/document.ts';
import { drawRoute, drawWounds } from './draw-route.ts';
import type { Setting } from './draw-scene.ts';
import { endMarkers } from './level-markers.ts';
import { SceneCanvas } from './SceneCanvas.tsx';

export interface AccountProps {
  readonly review: Review;
  readonly account: Account;
}

/** The room as it begins, with a persona's whole route. */
export function RouteThumbnail({ review: { level, opening }, account }: AccountProps) {
  const scene = useMemo(() => ({ ...opening, rows: level.rows }), [level, opening]);
  const kit = useKit();
  const setting = useMemo(
    (): Setting => ({
      kit,
      ground: level.ground,
      markers: endMarkers(level),
      hidesFigures: true,
      under: (surface) => drawRoute(surface, account),
      over: (surface) => drawWounds(surface, account),
    }),
    [kit, level, account],
  );
  return <SceneCanvas className="persona-route" scene={scene} setting={setting} />;
}
