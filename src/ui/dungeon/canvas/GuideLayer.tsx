import { useMemo } from 'react';
import { useDocument } from '../../../state/document.ts';
import { useDungeonEditor } from '../../../state/dungeon/editor.ts';
import { viewedArea } from '../../../state/dungeon/framing.ts';
import { useJourneys } from '../../../state/dungeon/journeys.ts';
import { usePalette } from '../../art/index.ts';
import { DrawnLayer, type Draw } from '../../canvas/index.ts';
import { drawGuides, drawSelection } from './draw-guides.ts';
import { drawTrail, trailOf } from './draw-path.ts';

/** What lies over the map: the path, the selection and the tool's guides. */
export function GuideLayer() {
  const palette = usePalette();
  const dungeon = useDocument((state) => state.dungeon);
  const editor = useDungeonEditor();
  const tiles = useJourneys(({ paths }) => (paths && 'tiles' in paths ? paths.tiles : null));
  const trail = useMemo(() => tiles && trailOf(dungeon, tiles), [dungeon, tiles]);

  const draw: Draw = (context, zoom) => {
    const [surface, view] = [{ context, zoom, palette }, viewedArea()];
    if (trail) drawTrail(surface, trail, view);
    drawSelection(surface, dungeon, editor, view);
    drawGuides(surface, dungeon, editor);
  };
  return <DrawnLayer draw={draw} />;
}
