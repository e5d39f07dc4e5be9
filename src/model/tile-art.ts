import { circle, filled, lined, outlined, type Art } from './art.ts';

const SQUARE = 'M2 2h20v20H2Z';

export const FLOOR_ART: Art = [
  { path: SQUARE, fill: 'floor', stroke: 'steel' },
  lined('floorDetail', 'M3 12h18M10 3v9M15 12v9'),
];

export const WALL_ART: Art = [
  filled('wall', SQUARE),
  filled('wallFace', 'M2 14h20v8H2Z'),
  lined('wallEdge', `${SQUARE}M2 14h20M2 18h20M9 14v4M16 14v4M6 18v4M13 18v4`, 0.8),
];

export const VOID_ART: Art = [
  lined('steel', 'M3 7V3h4M10 3h4M17 3h4v4M21 10v4M21 17v4h-4M14 21h-4M7 21H3v-4M3 14v-4', 1.5),
  lined('steel', 'M8.5 15.5l7-7', 1.5),
];

export const TREASURE_ART: Art = [
  outlined('gold', 'M4 19V10c0-3 2-4.5 4.5-4.5h7C18 5.5 20 7 20 10v9Z'),
  filled('wood', 'M6.8 6.9h10.4V10.7H6.8ZM6.8 13h10.4v4.2H6.8Z'),
  lined('ink', 'M4 11.8h16', 0.9),
  outlined('gold', 'M10.2 10h3.6v4.6h-3.6Z'),
  lined('ink', 'M12 11.8v1.1', 1.1),
];

export const ENEMY_ART: Art = [
  outlined(
    'red',
    'M2.5 4.5l5.3 2.7C9 6 10.3 5.5 12 5.5s3 .5 4.2 1.7l5.3-2.7c0 4-1.3 6.5-3.3 8C17.7 17 15 20.5 12 20.5S6.3 17 5.8 12.5c-2-1.5-3.3-4-3.3-8Z',
  ),
  filled('paper', 'M7.5 10l3.7 1.7c-.9 2-3.7 1.6-3.7-1.7ZM16.5 10l-3.7 1.7c.9 2 3.7 1.6 3.7-1.7Z'),
  filled('ink', 'M8.6 15.2h6.8c-.8 4-6 4-6.8 0Z'),
  filled('paper', 'M9.5 15.2h1.7l-.8 1.8ZM12.8 15.2h1.7l-.9 1.8Z'),
];

export const DOOR_ART: Art = [
  outlined('blue', 'M5.5 20.5V10a6.5 6.5 0 0 1 13 0v10.5Z'),
  lined('ink', 'M9.8 4.2v16.3M14.2 4.2v16.3', 0.5),
  outlined('steel', 'M5.5 9.3h5.5v1.7H5.5ZM5.5 16h5.5v1.7H5.5Z'),
  outlined('gold', circle(16, 13.6, 1.2)),
];

export const POTION_ART: Art = [
  outlined('pink', 'M10 5h4v3.8a6.3 6.3 0 1 1-4 0Z'),
  filled('paper', 'M10.5 6h3v3.2c1.7.5 2.9 1.5 3.6 2.9H6.9c.7-1.4 1.9-2.4 3.6-2.9Z'),
  outlined('wood', 'M9.3 3h5.4v2.6H9.3Z'),
  filled('paper', circle(9.6, 15.5, 1) + circle(13.6, 17.5, 0.7)),
];

export const TRAP_ART: Art = [
  outlined('steel', 'M3 19.5L6 8l3 8 3-11.5L15 16l3-8 3 11.5Z'),
  filled('red', 'M6 9.5l.9 2.4H5.4ZM12 6.4l.9 3.3h-1.8ZM18 9.5l.6 2.4h-1.5Z'),
  outlined('wallFace', 'M2.5 18h19v2.5h-19Z'),
];

export const PORTAL_ART: Art = [
  outlined('cyan', 'M12 2.5a7.5 9.5 0 1 0 0 19 7.5 9.5 0 1 0 0-19Z'),
  lined('paper', 'M12 12.5c-2-1.5 0-4.5 2-3s1.5 6.5-2 7S6.5 9 11 6c1.5-.9 3-.5 4 .2', 1.4),
];

export const WIZARD_ART: Art = [
  outlined('violet', 'M3 14l4.5-2 4-9.5 5 1.5-2.3 1.5 2.3 6.5 4.5 2-4.5 1.2L12 22l-4.5-6.8Z'),
  outlined('paper', 'M7.5 15.2h9L12 22Z'),
  filled('gold', 'M8.3 10.7h7.3l.5 1.5H7.7Z'),
  filled('ink', circle(10.6, 16.6, 0.7) + circle(13.4, 16.6, 0.7)),
];

export const BLOB_ART: Art = [
  outlined(
    'green',
    'M3 18c2-2 1-11.5 9-11.5S19 16 21 18c1 2.5-3 2.5-4.5 1.5-2 1.5-7 1.5-9 0C6 20.5 2 20.5 3 18Z',
  ),
  filled('paper', circle(9.5, 13, 1.9) + circle(14.7, 12.6, 1.5)),
  filled('ink', circle(9.9, 13.3, 0.9) + circle(14.5, 12.9, 0.7)),
];

export const OGRE_ART: Art = [
  outlined('orange', 'M7 5c2-2 8-2 10 0l1 4h2.5v3.5l-1.3.5.8 5c-2 4-14 4-16 0l.8-5-1.3-.5V9H6Z'),
  filled('paper', circle(12, 9.7, 2.4)),
  filled('ink', circle(12, 10, 1.1)),
  lined('ink', 'M8.5 6.8l3.5 1 3.5-1M7 17.3h10', 1.1),
  outlined('paper', 'M7 17.3l.8-4 2 4ZM17 17.3l-.8-4-2 4Z'),
];

export const MINITAUR_ART: Art = [
  outlined(
    'wood',
    'M4 2.5C4.5 6 6 6.5 8.5 6.5h7c2.5 0 4-.5 4.5-4 2.5 4.5.5 7.5-3 8l-1 9c-2 1.7-6 1.7-8 0l-1-9c-3.5-.5-5.5-3.5-3-8Z',
  ),
  outlined(
    'paper',
    'M4 2.5C4.5 6 6 6.5 8.5 6.5L7 10.5c-3.5-.5-5.5-3.5-3-8ZM20 2.5c-.5 3.5-2 4-4.5 4l1.5 4c3.5-.5 5.5-3.5 3-8Z',
  ),
  filled('paper', 'M8.5 10.8l2.7 1.2-2 1.2ZM15.5 10.8L12.8 12l2 1.2Z'),
  filled('ink', circle(10.3, 17, 0.8) + circle(13.7, 17, 0.8)),
  lined('gold', 'M10.3 18.3a2 2.2 0 1 0 3.4 0', 1.2),
];
