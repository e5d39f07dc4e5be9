import './art.css';

export { ArtIcon } from './ArtIcon.tsx';
export { drawRoom, type Place } from './draw-room.ts';
export { drawingCode } from './drawing-code.ts';
export { FittedCanvas } from './FittedCanvas.tsx';
export { drawDoorMarks, lookOfKey, markersOf, type Marker } from './markers.ts';
export { ownArtOf } from './own-art.ts';
export { usePalette, type Palette } from './palette.ts';
export { areaInView, withPixelPen } from './pixel-pen.ts';
export { RoomThumbnail } from './RoomThumbnail.tsx';
export { frame, stroke, strokeWithHalo, traceRing, traceThrough } from './strokes.ts';
export { outline, tint, translucent, wipe, type Surface } from './surface.ts';
export { contextOfRing } from './touching-rooms.ts';
