import { useMemo } from 'react';
import type { PlacedSwatch } from '../../formats/services/importing.ts';
import type { MapPart } from '../../formats/services/map-picture.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import type { Point } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { grown } from '../../model/rects.ts';
import { DOOR } from '../../model/tiles.ts';
import type { Surface } from '../art/index.ts';
import {
  DOORWAY,
  drawMap,
  drawMarkers,
  drawMarks,
  drawMeanings,
  POINTED,
  RIM,
} from './map-marks.ts';
import { boundsOfParts, MapView } from './MapView.tsx';

interface GuessMapProps {
  readonly dungeon: Dungeon;
  readonly picture: readonly MapPart[];
  readonly swatches: readonly PlacedSwatch[];
  readonly showsMarks: boolean;
  /** Cells that stand out: x and y by turns. */
  readonly places: Int32Array | undefined;
  readonly cell: Point | undefined;
  readonly onCell: (cell: Point) => void;
  readonly onEnter: () => void;
}

const pointsOf = (places: Int32Array = new Int32Array()): Point[] =>
  Array.from({ length: places.length / 2 }, (_, at) => ({
    x: places[2 * at]!,
    y: places[2 * at + 1]!,
  }));

/** The author's map, with what we take each cell for. */
export function GuessMap(props: GuessMapProps) {
  const { dungeon, picture, swatches, showsMarks, places, ...choosing } = props;
  const pointed = useMemo(() => pointsOf(places), [places]);
  // A level's rows have floor for a door that lies inside it.
  const doors = swatches.flatMap((each) => (each.meaning === DOOR ? pointsOf(each.places) : []));
  function draw(surface: Surface): void {
    const { cell } = choosing;
    drawMap(surface, picture, dungeon);
    drawMarkers(surface, dungeon);
    if (showsMarks) drawMeanings(surface, picture, kitOf(dungeon));
    if (showsMarks) drawMarks(surface, DOORWAY, doors);
    drawMarks(surface, POINTED, pointed);
    if (!cell) return;
    const { context, zoom } = surface;
    for (const [strokeStyle, pixels] of [
      [RIM, 6],
      [POINTED.colour, 3],
    ] as const) {
      Object.assign(context, { strokeStyle, lineWidth: pixels / zoom });
      context.strokeRect(cell.x - 2 / zoom, cell.y - 2 / zoom, 1 + 4 / zoom, 1 + 4 / zoom);
    }
  }
  return (
    <MapView
      label="Your map. The arrow keys choose a cell, and Enter goes to its tiles"
      bounds={boundsOfParts(picture)}
      first={grown(boundsOfParts(dungeon.rooms), 1)}
      draw={draw}
      {...choosing}
    />
  );
}
