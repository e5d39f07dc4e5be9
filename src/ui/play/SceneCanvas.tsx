import { useEffect, useRef, type ComponentProps, type PointerEvent } from 'react';
import type { Scene } from '../../game/stage.ts';
import { sizeOf, type Point, type Size } from '../../model/grid.ts';
import { OUTER_WALL } from '../../model/masonry.ts';
import { currentDungeon } from '../../state/document.ts';
import { ownArtOf, usePalette, wipe } from '../art/index.ts';
import { drawScene, heroPlace, type Frame, type Setting } from './draw-scene.ts';

const TURN_MS = 450;
const LARGEST_TILE = 72;
const REDUCED_MOTION = matchMedia('(prefers-reduced-motion: reduce)');

interface View extends Point {
  readonly zoom: number;
}

/** The whole room if it fits at `smallestTile`, and else as much as fits round the hero. */
function viewOf(frame: Frame, box: Size, smallestTile: number, wall: number): View {
  const { width, height } = sizeOf(frame.scene.rows);
  const margin = wall + 0.1;
  const fit = Math.min(box.width / (width + 2 * margin), box.height / (height + 2 * margin));
  const zoom = Math.min(LARGEST_TILE, Math.max(smallestTile, fit > 8 ? Math.floor(fit) : fit));
  const hero = heroPlace(frame);
  function offset(pixels: number, tiles: number, heroAt: number): number {
    const least = pixels - (tiles + margin) * zoom;
    if (least >= margin * zoom - 1) return Math.round((pixels - tiles * zoom) / 2);
    return Math.round(Math.min(margin * zoom, Math.max(least, pixels / 2 - (heroAt + 0.5) * zoom)));
  }
  return { x: offset(box.width, width, hero.x), y: offset(box.height, height, hero.y), zoom };
}

interface SceneCanvasProps extends ComponentProps<'div'> {
  readonly scene: Scene;
  /** The scene one turn earlier, in the same room. If it was on show, the turn is animated. */
  readonly previous?: Scene | undefined;
  readonly setting: Setting;
  /** In pixels. */
  readonly smallestTile?: number;
  readonly onTileDown?: (tile: Point) => void;
  readonly onTileHover?: (tile: Point) => void;
}

export function SceneCanvas(props: SceneCanvasProps) {
  const { scene, previous, setting, smallestTile = 1, onTileDown, onTileHover, ...rest } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const turn = useRef({ scene, from: null as Scene | null, startedAt: 0 });
  const view = useRef<View>({ x: 0, y: 0, zoom: 1 });
  const palette = usePalette();

  useEffect(() => {
    const element = canvas.current;
    const context = element?.getContext('2d');
    if (!element || !context) return undefined;
    if (turn.current.scene !== scene) {
      const isAnimated = turn.current.scene === previous && !REDUCED_MOTION.matches;
      turn.current = { scene, from: isAnimated ? previous : null, startedAt: performance.now() };
    }
    const wall = ownArtOf(currentDungeon(), palette) ? 1 : OUTER_WALL;
    let request = 0;
    const paint = (): void => {
      const { from, startedAt } = turn.current;
      const progress = from ? Math.min(1, (performance.now() - startedAt) / TURN_MS) : 1;
      const frame = { scene, previous: from, progress };
      const box = { width: element.clientWidth, height: element.clientHeight };
      const { x, y, zoom } = (view.current = viewOf(frame, box, smallestTile, wall));
      Object.assign(element.dataset, view.current);
      wipe(context, box);
      context.transform(zoom, 0, 0, zoom, x, y);
      drawScene({ context, zoom, palette }, frame, setting);
      cancelAnimationFrame(request);
      if (progress < 1) request = requestAnimationFrame(paint);
    };
    // It reports once at the start, too.
    const observer = new ResizeObserver(paint);
    observer.observe(element);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(request);
    };
  }, [scene, previous, setting, smallestTile, palette]);

  function tileUnder({ clientX, clientY, currentTarget }: PointerEvent): Point {
    const box = currentTarget.getBoundingClientRect();
    const { x, y, zoom } = view.current;
    return {
      x: Math.floor((clientX - box.left - x) / zoom),
      y: Math.floor((clientY - box.top - y) / zoom),
    };
  }

  return (
    <div {...rest}>
      <canvas
        ref={canvas}
        className="filling-canvas"
        aria-hidden
        onPointerDown={(event) => event.button === 0 && onTileDown?.(tileUnder(event))}
        onPointerMove={(event) => onTileHover?.(tileUnder(event))}
      />
    </div>
  );
}
