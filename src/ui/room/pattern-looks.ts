import type { MesoKind } from '../../analysis/room/patterns/meso-list.ts';
import type { SpatialKind } from '../../analysis/room/patterns/spatial.ts';
import { circle, lined, outlined, type Art, type Colour } from '../../model/art.ts';

export interface Look {
  readonly name: string;
  readonly meaning: string;
  readonly colour: Colour;
  /** Tells it apart without the colour. */
  readonly badge: Art;
}

const lookOn =
  (plate: string) =>
  (name: string, colour: Colour, symbol: string, meaning: string): Look => ({
    name,
    meaning,
    colour,
    badge: [outlined(colour, plate), lined('ink', symbol, 2.2)],
  });

const square = lookOn('M4 1h16a3 3 0 0 1 3 3v16a3 3 0 0 1-3 3H4a3 3 0 0 1-3-3V4a3 3 0 0 1 3-3Z');
const round = lookOn(circle(12, 12, 11));

export const SPATIAL_LOOKS: Readonly<Record<SpatialKind, Look>> = {
  chamber: square(
    'Chamber',
    'blue',
    'M7 7h10v10H7Z',
    'Open ground, at least three tiles each way.',
  ),
  corridor: square('Corridor', 'green', 'M6 9h12M6 15h12', 'A straight passage one tile wide.'),
  turn: square('Turn', 'orange', 'M8 6v10h10', 'The corner of a passage.'),
  intersection: square('Junction', 'pink', 'M12 6v12M6 12h12', 'Where passages meet.'),
  nothing: square('Nook', 'steel', circle(12, 12, 1.2), 'Ground that fits no other pattern.'),
};

export const MESO_LOOKS: Readonly<Record<MesoKind, Look>> = {
  treasureRoom: round(
    'Treasure room',
    'gold',
    'M12 6l5 6-5 6-5-6Z',
    'A chamber with two or more treasures and no enemy.',
  ),
  guardRoom: round(
    'Guard room',
    'violet',
    'M7.5 7h9v5c0 3-2 5-4.5 6-2.5-1-4.5-3-4.5-6Z',
    'A chamber with two or more enemies, and no treasure or door.',
  ),
  ambush: round('Ambush', 'pink', 'M12 6v7M12 17.3v.2', 'A chamber with a door and an enemy.'),
  guardedTreasure: round(
    'Guarded treasure',
    'orange',
    'M7 16V8l2.5 3.5L12 7l2.5 4.5L17 8v8Z',
    'A treasure room in a dead end, behind a guard room.',
  ),
  chokePoint: round(
    'Choke point',
    'cyan',
    'M6 8l4 4-4 4M18 8l-4 4 4 4',
    'A gap of one tile with no way round it.',
  ),
  deadEnd: round('Dead end', 'steel', 'M7 8h10M12 8v10', 'A branch that leads to no door.'),
};

export const NODE_LOOK: Look = {
  name: 'Pattern',
  meaning: 'A spatial pattern that a door leads to.',
  colour: 'ink',
  badge: [{ path: circle(12, 12, 7), fill: 'paper', stroke: 'ink', width: 3.5 }],
};

const EDGE = 'M3 18l9-9 9-2';

export const EDGE_LOOK: Look = {
  name: 'Opening',
  meaning: 'A way from one pattern to the next. The wider it is, the thicker its line.',
  colour: 'ink',
  badge: [lined('paper', EDGE, 6), lined('ink', EDGE, 3)],
};
