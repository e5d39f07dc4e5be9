import { useMemo, useState } from 'react';
import { useChecks } from '../../../state/dungeon/checks.ts';
import { useDungeonEditor } from '../../../state/dungeon/editor.ts';
import { viewedArea } from '../../../state/dungeon/framing.ts';
import { useJourneys } from '../../../state/dungeon/journeys.ts';
import { usePlaytest } from '../../../state/dungeon/playtest.ts';
import { usePalette } from '../../art/index.ts';
import { DrawnLayer, type Draw } from '../../canvas/index.ts';
import { drawGuides, drawSelectedRooms } from './draw-guides.ts';
import { drawMarkers } from './draw-map.ts';
import { drawTrail, drawTrailLabels, playtestTrail, softLockTrail, trailOf } from './draw-path.ts';
import { sceneOf } from './scene.ts';
import { Sheet } from './sheet.ts';

/** What lies over the map: the path, the selection, the markers and the tool's guides. */
export function GuideLayer() {
  const palette = usePalette();
  const checks = useChecks();
  const { dungeon } = checks.reach.graph;
  const editor = useDungeonEditor();
  const tiles = useJourneys(({ paths }) => (paths && 'tiles' in paths ? paths.tiles : null));
  const softLock = editor.tab === 'checks' ? (checks.softLock ?? checks.pastExit) : undefined;
  const { playtest, shown } = usePlaytest();
  const trail = useMemo(() => {
    if (playtest && typeof playtest !== 'string') return playtestTrail(dungeon, playtest, shown);
    return softLock ? softLockTrail(dungeon, softLock) : tiles && trailOf(dungeon, tiles);
  }, [dungeon, softLock, tiles, playtest, shown]);

  const [sheet] = useState(() => new Sheet());

  const draw: Draw = (context, zoom) => {
    const [surface, view] = [{ context, zoom, palette }, viewedArea()];
    if (trail)
      sheet.draw(surface, trail, view, (target, area) => {
        drawTrail(target, trail, area);
        return true;
      });
    drawSelectedRooms(surface, sceneOf(checks), editor.selection, view);
    drawMarkers(surface, sceneOf(checks), view);
    if (trail) drawTrailLabels(surface, trail, view);
    drawGuides(surface, dungeon, editor);
  };
  return <DrawnLayer draw={draw} />;
}
