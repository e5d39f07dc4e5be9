import { countCells } from '../../evolve/axes.ts';
import type { Method } from '../../evolve/method.ts';
import { FEASIBLE, INFEASIBLE } from '../../evolve/population.ts';
import type { Favourites } from '../../evolve/search.ts';
import { sameSize, sizeOf, type Rows } from '../../model/grid.ts';
import { followOf } from '../follow.ts';
import { keep, UNFIT, type Draft, type Member, type SearchContext } from './context.ts';
import { Evaluator } from './evaluator.ts';
import { Evolution } from './evolution.ts';
import type { Origins } from './origins.ts';
import type { RoomProfile } from './profiles.ts';
import { Spacing } from './spacing.ts';
import type { RoomTarget } from './target.ts';

export type RoomMethod = Method<Member, Rows, RoomTarget>;

/** The evolution of rooms as a method for a grid. */
export function evolvingMethod(
  context: SearchContext,
  profile: RoomProfile,
  { locked, focus }: Favourites<Rows>,
  origins: Origins,
): RoomMethod {
  const { target, axes, style } = context;
  const { whole } = target.frame;
  const strategy = profile.strategy(context);
  const evaluator = new Evaluator(context, profile, strategy.rangeOf);

  function evaluate(draft: Draft): Member {
    const isFeasible = evaluator.isFeasible(draft);
    draft.cell = evaluator.locate();
    draft.score = isFeasible ? strategy.scorer.score(draft) : UNFIT;
    return draft;
  }
  const read = (rows: Rows): Draft =>
    Object.assign(evaluator.read(rows), style ? null : origins.recall(rows));
  const examine = (rows: Rows): Member => evaluate(read(rows));
  function refit(member: Member): Member {
    const draft = keep(member);
    strategy.operators.refit(draft);
    return evaluate(draft);
  }
  const adopt = (rows: Rows): Member => refit(read(rows));
  const rowsOf = (member: Member): Rows => origins.remember(evaluator.rowsOf(member), member);

  const own = examine(target.own.rows);
  const favourites = (focus ? [...locked, focus] : locked).map(adopt);
  const model = focus ? favourites.at(-1)! : refit(own);
  const evolution = new Evolution(context, profile, strategy, evaluator, { model, favourites });

  const method: RoomMethod = {
    obstacle: evaluator.constraints.obstacle(),
    styleSource: style?.source,
    own,
    starters: [],
    propose: (grid) => evolution.step(grid),
    examine,
    refit,
    adopt,
    welcome: (member) => evolution.welcome(member),
    distance: () => 0,
    phrases: (member) => evaluator.phrasesOf(member),
    describe(member) {
      const suggestion = evaluator.describe(member);
      origins.remember(suggestion.value, member);
      return suggestion;
    },
    survivors(elites, next) {
      if (!sameSize(sizeOf(whole.rows), sizeOf(next.rows))) return [];
      if (profile.followsDesigner)
        return followOf(next) === followOf(whole) ? elites.map(rowsOf) : [];
      const { population } = evolution;
      return [...population.members(FEASIBLE), ...population.members(INFEASIBLE)].map(rowsOf);
    },
  };
  if (!profile.followsDesigner) return method;

  const spacing = new Spacing(context, countCells(axes), strategy.familyCount);
  return {
    ...method,
    updatesCrowding: true,
    crowding: (member, elite) => spacing.crowding(member, elite),
    distance: (member, other) => spacing.distance(member, other),
    onElite: (member, displaced) => spacing.noteElite(member, displaced),
  };
}
