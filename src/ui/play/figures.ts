import { circle, filled, lined, outlined, type Art } from '../../model/art.ts';

export const HERO_ART: Art = [
  outlined('blue', 'M5 21.5c0-4.5 2-7.5 7-7.5s7 3 7 7.5Z'),
  outlined('red', 'M11 5c-.5-3 3-4.5 6-2.5-2 0-3 .8-3.3 2.7Z'),
  outlined('steel', 'M6.8 14.5V9.7a5.2 5.2 0 0 1 10.4 0v4.8c-3 2-7.4 2-10.4 0Z'),
  filled('ink', 'M8.3 9h7.4v2h-2.7v3.5h-2V11H8.3Z'),
  filled('gold', circle(12, 19, 1.3)),
];

export const JAVELIN_ART: Art = [
  outlined('wood', 'M3 19.5L15.5 7 17 8.5 4.5 21Z'),
  outlined('steel', 'M21.5 2.5L19 10l-3.7-1.3L14 5Z'),
];

export const REMAINS_ART: Art = [lined('steel', 'M8 10l8 7M16 10l-8 7', 1.8)];
