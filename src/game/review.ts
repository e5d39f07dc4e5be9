import type { Point } from '../model/grid.ts';
import { Board } from './board.ts';
import { whyUnplayable } from './course.ts';
import type { Level } from './level.ts';
import { byPersona, type PersonaId } from './personas.ts';
import { Playtester, type Playthrough } from './playtester.ts';
import { replay, Stage, woundsIn, type Happening, type Scene } from './stage.ts';
import { bucketsOf, verdictOf, type Verdict } from './verdict.ts';

interface Wound extends Happening {
  readonly turn: number;
}

/** A persona's play, made ready to show. */
export interface Account extends Playthrough {
  /** The start, then the hero's place after each turn. */
  readonly path: readonly Point[];
  readonly wounds: readonly Wound[];
}

export interface Review {
  readonly level: Level;
  readonly opening: Scene;
  readonly accounts: Readonly<Record<PersonaId, Account>>;
  readonly verdict: Verdict;
}

/** How the personas fare in a level, or why they cannot play it. */
export function reviewLevel(level: Level): Review | string {
  const obstacle = whyUnplayable(level);
  if (obstacle) return obstacle;
  const playtest = new Playtester().play(new Board(level));
  const accounts = byPersona((id): Account => {
    const scenes = replay(level, playtest[id].actions);
    return {
      ...playtest[id],
      path: scenes.map(({ hero }) => hero),
      wounds: scenes.flatMap((scene, turn) => woundsIn(scene).map((wound) => ({ ...wound, turn }))),
    };
  });
  return {
    level,
    opening: new Stage(level).scene(),
    accounts,
    verdict: verdictOf(bucketsOf(playtest)),
  };
}
