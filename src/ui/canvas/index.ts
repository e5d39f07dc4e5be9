import './canvas.css';

export { DrawnLayer, type Draw } from './DrawnLayer.tsx';
export type { CanvasPointer, PointerHandlers } from './pointer-input.ts';
export { ARROWS } from './view-input.ts';
export { Viewport } from './Viewport.tsx';
export { Pinned, pinnedAt } from './Pinned.tsx';
export { RetainedPicture } from './retained-picture.ts';
