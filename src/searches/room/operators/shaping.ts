import { HALF_TURN } from '../../../analysis/room/bits/board.ts';
import { copyLayout } from '../../../analysis/room/bits/layout.ts';
import { clearPlane, copyPlane } from '../../../analysis/room/bits/plane.ts';
import { Bandit } from '../../../evolve/bandit.ts';
import type { Workshop } from '../workshop.ts';
import { Furnisher } from './furnisher.ts';
import { Mason } from './mason.ts';
import type { MirrorFit, Operators } from './operators.ts';
import { FOURFOLD, mirrorOf, NO_MIRROR, Pen } from './pen.ts';
import { clearing, partition, SHAPES, STYLES } from './shapes.ts';

/** The floor that one feature of a new room takes up, at the least. */
const TILES_PER_FEATURE = 50;
/** Some children go unconnected: they keep the infeasible population alive. */
const CONNECTION_RATE = 0.9;

/** Operators that work as a designer does: with whole shapes, often mirrored. */
export function shapingOperators(workshop: Workshop): Operators {
  const { brief, model, draft, random, room } = workshop;
  const { board } = brief;
  const pen = new Pen(board, draft, random);
  const mason = new Mason(workshop, pen);
  const furnisher = new Furnisher(workshop, pen);
  const mostFeatures = Math.ceil(2 + board.area / TILES_PER_FEATURE);

  const frame = (): Pen => (random.chance(0.85) ? pen.frameSpace() : pen.frameRoom());
  const addShape = (): void => random.pick(SHAPES)(frame());

  function build(): void {
    const style = random.pick(STYLES);
    const discipline = random.chance(0.6) ? 1 : 0.6;
    copyPlane(draft.open, board.inside);
    clearPlane(draft.enemy);
    clearPlane(draft.treasure);
    const copies = style === FOURFOLD ? 3 : style === NO_MIRROR ? 1 : 1.7;
    const partitions = random.chance(0.5) ? random.between(1, 2 * mostFeatures) : 0;
    for (let i = 0; i < partitions; i++) {
      pen.mirror = random.chance(discipline) ? style : NO_MIRROR;
      partition(pen.frameSpace());
    }
    const features = random.between(0, Math.ceil(mostFeatures / copies));
    for (let i = 0; i < features; i++) {
      pen.mirror = random.chance(discipline) ? style : NO_MIRROR;
      addShape();
    }
    pen.mirror = style;
    finishWalls(true);
    furnisher.furnish(random.chance(0.15), 1);
  }

  function finishWalls(shouldConnect: boolean): void {
    brief.restoreFixed(draft);
    mason.removeSpecks();
    if (!shouldConnect || room.load(draft).isOneRegion()) return;
    mason.connect();
    mason.removeSpecks();
  }

  function rework(change: () => void): () => void {
    return () => {
      change();
      finishWalls(random.chance(CONNECTION_RATE));
      furnisher.settle();
    };
  }

  function symmetrise(): void {
    const image = random.below(3);
    mason.mirror(image);
    pen.mirror = mirrorOf(image);
    if (image === HALF_TURN || random.chance(0.6)) return;
    mason.mirror(1 - image);
    pen.mirror = FOURFOLD;
  }

  function replacePiece(): void {
    mason.demolish();
    addShape();
  }

  const mutations = [
    ...SHAPES.map((shape) => ({ weight: 1, apply: rework(() => shape(frame())) })),
    { weight: 2, apply: rework(() => partition(pen.frameSpace())) },
    { weight: 3, apply: rework(() => clearing(pen.frameRoom())) },
    { weight: 2, apply: rework(() => mason.demolish()) },
    { weight: 4, apply: rework(replacePiece) },
    { weight: 3, apply: rework(() => mason.slide()) },
    { weight: 8, apply: rework(() => mason.moveFace()) },
    { weight: 2, apply: rework(() => mason.breach()) },
    { weight: 2, apply: rework(symmetrise) },
    { weight: 1, apply: rework(() => mason.borrowFrom(model.layout)) },
    { weight: 3, apply: () => furnisher.rearrange() },
    { weight: 4, apply: build },
  ];
  const bandit = new Bandit(mutations.map(({ weight }) => weight));
  let lastMutation = 0;

  function mutate({ image, wallValue }: MirrorFit): void {
    const mirror = image !== HALF_TURN && random.chance(0.25) ? FOURFOLD : mirrorOf(image);
    pen.mirror = random.chance(0.1 + 0.75 * wallValue) ? mirror : NO_MIRROR;
    lastMutation = bandit.choose(random);
    mutations[lastMutation]!.apply();
  }

  const scramble = rework(() => {
    pen.mirror = random.pick(STYLES);
    for (let changes = random.between(1, 3); changes > 0; changes--) replacePiece();
  });

  return {
    seed() {
      if (random.chance(0.8)) return build();
      copyLayout(draft, model.layout);
      scramble();
    },
    mutate,
    scramble,
    repair: rework(() => (pen.mirror = NO_MIRROR)),
    refurnish() {
      const { image, wallValue } = room.load(draft).symmetry();
      pen.mirror = random.chance(wallValue * wallValue * 0.9) ? mirrorOf(image) : NO_MIRROR;
      furnisher.rearrange();
    },
    reward: (amount) => bandit.reward(lastMutation, amount),
  };
}
