import { useLayoutEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import type { Point } from '../../model/grid.ts';
import type { Camera, CameraState } from '../../state/camera.ts';

/** The style that sets a child of `Pinned` at a place in tiles. */
export const pinnedAt = ({ x, y }: Point): CSSProperties => ({
  left: `calc(var(--x) + ${x} * var(--zoom))`,
  top: `calc(var(--y) + ${y} * var(--zoom))`,
});

/** HTML that moves with the camera, without rendering again. */
export function Pinned({
  camera,
  children,
}: {
  readonly camera: Camera;
  readonly children: ReactNode;
}) {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const follow = (state: CameraState) => {
      for (const name of ['x', 'y', 'zoom'] as const)
        element.current?.style.setProperty(`--${name}`, `${state[name]}px`);
    };
    follow(camera.state);
    return camera.store.subscribe(follow);
  }, [camera]);
  return (
    <div ref={element} className="pinned">
      {children}
    </div>
  );
}
