import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { newLayout, type Layout } from '../../analysis/room/bits/layout.ts';
import { Furnishing } from '../../analysis/room/craft/furnishing.ts';
import type { Random } from '../../evolve/random.ts';
import type { Aims } from './aims.ts';
import type { Brief } from './brief.ts';

/** Everything that making and judging candidates shares, for one target. */
export interface Workshop {
  readonly brief: Brief;
  /** The room that suggestions take after: the designer's, or the one they want more of. */
  readonly model: RoomAnalyser;
  readonly aims: Aims;
  readonly random: Random;
  /** The candidate being made. There is only ever one, so none is allocated. */
  readonly draft: Layout;
  /** The analysis of the candidate being judged. */
  readonly room: RoomAnalyser;
  readonly furnishing: Furnishing;
}

export function openWorkshop(
  brief: Brief,
  model: RoomAnalyser,
  aims: Aims,
  random: Random,
): Workshop {
  const room = new RoomAnalyser(brief.board);
  return {
    brief,
    model,
    aims,
    random,
    draft: newLayout(brief.board),
    room,
    furnishing: new Furnishing(room),
  };
}
