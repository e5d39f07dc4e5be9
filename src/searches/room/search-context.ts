import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import type { Axis } from '../../evolve/axes.ts';
import type { Random } from '../../evolve/random.ts';
import type { Rows } from '../../model/grid.ts';
import { followOf } from '../follow.ts';
import { deriveAims } from './aims.ts';
import type { SearchContext } from './context.ts';
import { PreparedTarget } from './prepared-target.ts';
import type { RoomProfile } from './profiles.ts';
import { Exemplar, findStyle, type Style } from './style/exemplars.ts';
import type { RoomTarget } from './target.ts';

interface Request {
  readonly target: RoomTarget;
  readonly axes: readonly Axis[];
  /** The suggestion that the designer wants more of. */
  readonly focus: Rows | null;
}

/** A focus sets the style, whatever else would. */
function styleFor({ frame }: PreparedTarget, focus: RoomAnalyser | null): Style | null {
  const exemplar = focus && new Exemplar(focus, frame.field);
  if (exemplar?.wallCount) return { source: 'chosen', exemplars: [exemplar] };
  return followOf(frame.whole) === 'free' ? null : findStyle(frame.whole, frame);
}

export function contextFor(request: Request, profile: RoomProfile, random: Random): SearchContext {
  const target = new PreparedTarget(request.target, profile);
  const { board } = target;
  const focus = request.focus && new RoomAnalyser(board).load(target.layoutIn(request.focus));
  return {
    target,
    model: focus ?? target.original,
    style: profile.followsDesigner ? styleFor(target, focus) : null,
    aims: deriveAims(target),
    axes: request.axes,
    random,
    room: new RoomAnalyser(board),
  };
}
