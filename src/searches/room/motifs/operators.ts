import { countTiles } from '../../../analysis/room/bits/plane.ts';
import { DOWN, FOURFOLD, MIRRORS, NO_MIRROR } from '../../../analysis/room/wall-symmetry.ts';
import type { Random } from '../../../evolve/random.ts';
import { clamp } from '../../../model/numbers.ts';
import type { Draft, Member, Operators } from '../context.ts';
import type { PreparedTarget } from '../prepared-target.ts';
import { Canvas } from '../walls/canvas.ts';
import { DIRECTIONS } from '../walls/wall-map.ts';
import { GeneReader, type Doorway, type Motif } from './drawing.ts';
import { mirrorsFor } from './index.ts';

/** The side of a room, in tiles, that each step of scale stands for. */
const SCALE_STEP = 11;
const REDRAW_RATE = 0.2;
const REFOLD_RATE = 0.15;
/** The first genes set a motif's proportions, and the rest its details. */
const LEADING_GENES = 8;

/** Each door faces away from the nearest edge. A room without any is drawn as if entered from the left. */
function doorwaysOf({ board, frame: { field } }: PreparedTarget): Doorway[] {
  const [right, bottom] = [field.width - 1, field.height - 1];
  const doorways = Array.from(board.doors, (door) => {
    const x = clamp(board.columnOf[door]! - field.x, 0, right);
    const y = clamp(board.rowOf[door]! - field.y, 0, bottom);
    const gaps = [x, y, right - x, bottom - y];
    const [dx, dy] = DIRECTIONS[gaps.indexOf(Math.min(...gaps))]!;
    return { x, y, dx, dy };
  });
  return doorways.length > 0 ? doorways : [{ x: 0, y: bottom >> 1, dx: 1, dy: 0 }];
}

/** Draws each room from one motif. A mutation changes a few of the choices that went into it. */
export class MotifOperators implements Operators {
  private readonly target: PreparedTarget;
  private readonly motifs: readonly Motif[];
  private readonly random: Random;
  private readonly canvas: Canvas;
  private readonly reader: GeneReader;
  private readonly doorways: readonly Doorway[];

  constructor(target: PreparedTarget, motifs: readonly Motif[], random: Random) {
    this.target = target;
    this.motifs = motifs;
    this.random = random;
    this.canvas = new Canvas(target, random);
    this.reader = new GeneReader(random);
    this.doorways = doorwaysOf(target);
  }

  seed(draft: Draft): void {
    draft.mirror = this.random.pick(MIRRORS);
    this.draw(draft, this.random.pick(this.motifs), []);
  }

  /** Takes the mate's symmetry: two motifs in one room would blur both. */
  cross(draft: Draft, mate: Member): void {
    draft.mirror = mate.mirror;
    this.refit(draft);
  }

  mutate(draft: Draft): void {
    const { random } = this;
    if (!draft.drawing || random.chance(REDRAW_RATE)) return this.scramble(draft);
    const genes = draft.drawing.genes.slice();
    if (random.chance(REFOLD_RATE)) draft.mirror = random.pick(MIRRORS);
    do {
      const among = random.chance(0.5) ? Math.min(LEADING_GENES, genes.length) : genes.length;
      genes[random.below(among)] = random.fraction();
    } while (random.chance(0.5));
    this.draw(draft, draft.drawing.motif, genes);
  }

  scramble(draft: Draft): void {
    this.draw(draft, this.random.pick(this.motifs), []);
  }

  refit(draft: Draft): void {
    if (draft.drawing) return this.draw(draft, draft.drawing.motif, draft.drawing.genes.slice());
    this.canvas.read(draft.layout.open);
    this.canvas.write(draft);
  }

  private draw(draft: Draft, motif: Motif, genes: number[]): void {
    const { canvas, reader, target } = this;
    const { map } = canvas;
    const mirrors = mirrorsFor(motif);
    if (!mirrors.includes(draft.mirror)) draft.mirror = this.random.pick(mirrors);
    const { mirror } = draft;
    map.clear();
    reader.start(genes);
    draft.name = motif({
      map,
      mirror,
      partWidth: mirror === NO_MIRROR || mirror === DOWN ? map.width : (map.width + 1) >> 1,
      partHeight: mirror === DOWN || mirror === FOURFOLD ? (map.height + 1) >> 1 : map.height,
      scale: Math.max(1, Math.round(Math.min(map.width, map.height) / SCALE_STEP)),
      doorways: this.doorways,
      random: reader,
    });
    map.fold(mirror);
    const repairs = canvas.write(draft);
    const walls = target.board.area - countTiles(draft.layout.open);
    genes.length = reader.count;
    draft.family = this.motifs.indexOf(motif);
    // Even one notch in a large shape is seen at once.
    const damage = Math.sqrt(Math.min(1, repairs / Math.max(1, walls)));
    draft.drawing = { motif, genes, damage };
  }
}
