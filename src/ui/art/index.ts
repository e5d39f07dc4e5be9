import './art.css';

export { ArtIcon } from './ArtIcon.tsx';
export { drawRoom, markersOf, type Marker } from './draw-room.ts';
export { usePalette, type Palette } from './palette.ts';
export { areaInView, withPixelPen, type PixelPen } from './pixel-pen.ts';
export { RoomThumbnail } from './RoomThumbnail.tsx';
