import type { Point, Rect } from '../../../model/grid.ts';
import { intersects } from '../../../model/rects.ts';
import type { Surface } from '../../art/index.ts';

/** In CSS pixels. */
export const TAG_HEIGHT = 14;
const PADDING = 4;

export interface Tag {
  readonly text: string;
  /** Its bottom left corner, in tiles. */
  readonly at: Point;
  /** On the plain surface colour if absent. */
  readonly fill?: string | undefined;
  readonly isNote?: boolean;
}

/** The width of a tag with this text, in CSS pixels. */
export type Measure = (text: string) => number;

/** In tiles. */
export const boxOf = ({ text, at }: Tag, zoom: number, measure: Measure): Rect => ({
  x: at.x,
  y: at.y - TAG_HEIGHT / zoom,
  width: measure(text) / zoom,
  height: TAG_HEIGHT / zoom,
});

/** Moves each tag down until it is clear of those before it. */
export function stacked(tags: readonly Tag[], zoom: number, measure: Measure): Tag[] {
  const boxes: Rect[] = [];
  return tags.map((tag) => {
    let box = boxOf(tag, zoom, measure);
    for (let other; (other = boxes.find((each) => intersects(each, box)));)
      box = { ...box, y: other.y + other.height + 1 / zoom };
    boxes.push(box);
    return { ...tag, at: { x: box.x, y: box.y + box.height } };
  });
}

/** Small labels that keep their size whatever the zoom. */
export function drawTags(
  { context, zoom, palette }: Surface,
  arrange: (measure: Measure) => readonly Tag[],
): void {
  context.save();
  context.scale(1 / zoom, 1 / zoom);
  context.font = `600 10.5px ${palette.font}`;
  context.textBaseline = 'middle';
  const measure: Measure = (text) => context.measureText(text).width + 2 * PADDING;
  for (const { text, at, fill, isNote } of arrange(measure)) {
    const [x, y] = [at.x * zoom, at.y * zoom];
    context.beginPath();
    context.roundRect(x, y - TAG_HEIGHT, measure(text), TAG_HEIGHT, 4);
    context.fillStyle = fill ?? palette.surface;
    context.fill();
    context.fillStyle = fill ? palette.surface : isNote ? palette.textMuted : palette.text;
    context.fillText(text, x + PADDING, y - TAG_HEIGHT / 2 + 0.5);
  }
  context.restore();
}
