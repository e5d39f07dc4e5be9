import { useEffect } from 'react';
import { create } from 'zustand';
import type {
  Journeys,
  Obstacle,
  PacingAnswer,
  PathsAnswer,
} from '../../analysis/dungeon/journeys.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { kindRules } from '../../model/kit.ts';
import { useDocument } from '../document.ts';
import { onOpening, settledDungeon } from '../library/session.ts';
import type { Question } from '../workers/connection.ts';
import { inTurns } from '../workers/consultant.ts';
import { startJourneysWorker } from './checks.ts';
import { useDungeonEditor } from './editor.ts';

interface Answers {
  readonly paths: PathsAnswer | Obstacle | null;
  readonly pacing: PacingAnswer | Obstacle | null;
}

/** The latest answers of the worker; null until the first. They may be an edit behind. */
export const useJourneys = create<Answers>(() => ({ paths: null, pacing: null }));

const FAILURE: Obstacle = { obstacle: 'This could not be worked out. The next edit tries again.' };

const asker = inTurns<Journeys>(startJourneysWorker);

const enquire = <Topic extends keyof Answers>(
  topic: Topic,
  question: Question<Journeys, Answers[Topic]>,
): (() => void) =>
  asker(question, (answer) => useJourneys.setState({ [topic]: answer ?? FAILURE }));

/** Keeps the pacing up to date for as long as the caller is mounted. */
export function usePacing(): Answers['pacing'] {
  const dungeon = useDocument(settledDungeon);
  useEffect(
    () => enquire('pacing', (remote) => remote.pacing({ ...dungeon, ...kindRules(dungeon) })),
    [dungeon],
  );
  return useJourneys((answers) => answers.pacing);
}

/** The chosen ends, while their rooms last; otherwise the start and the exit. */
export function pathEndsIn(dungeon: Dungeon, chosen = useDungeonEditor.getState().pathEnds) {
  const hasRoom = (id: string): boolean => dungeon.rooms.some((room) => room.id === id);
  if (chosen && hasRoom(chosen.from.room) && hasRoom(chosen.to.room)) return chosen;
  return dungeon.start && dungeon.exit && { from: dungeon.start, to: dungeon.exit };
}

/** Keeps the paths up to date, and drawn, for as long as the caller is mounted. */
export function usePaths(): Answers['paths'] {
  const dungeon = useDocument(settledDungeon);
  const chosen = useDungeonEditor((editor) => editor.pathEnds);
  const shown = useDungeonEditor((editor) => editor.pathMode);
  const sideTrips = useDungeonEditor((editor) => editor.sideTrips);
  useEffect(() => {
    const ends = pathEndsIn(dungeon, chosen);
    return enquire('paths', async (remote) =>
      ends
        ? remote.paths({ ...dungeon, ...kindRules(dungeon) }, { ...ends, shown, sideTrips })
        : { obstacle: 'Pick two tiles, or set a start and an exit.' },
    );
  }, [dungeon, chosen, shown, sideTrips]);
  useEffect(() => () => useJourneys.setState({ paths: null }), []);
  return useJourneys((answers) => answers.paths);
}

onOpening(() => useJourneys.setState(useJourneys.getInitialState()));
