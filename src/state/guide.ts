import { create } from 'zustand';
import type { Command } from './commands/command.ts';
import { useDocument } from './document.ts';
import { readFlag, writeFlag } from './preferences.ts';
import { useView } from './view.ts';

const DISMISSED = 'guide-dismissed';

const STEPS = ['paint', 'apply', 'dungeon', 'export'] as const;

export type GuideStep = (typeof STEPS)[number];

interface GuideState {
  readonly isShown: boolean;
  readonly done: Readonly<Partial<Record<GuideStep, true>>>;
}

const flagOf = (step: GuideStep): string => `guide-${step}`;

export const useGuide = create<GuideState>(() => {
  const taken = STEPS.filter((step) => readFlag(flagOf(step)));
  return {
    isShown: !readFlag(DISMISSED) && taken.length < STEPS.length,
    done: Object.fromEntries(taken.map((step) => [step, true])),
  };
});

export function showGuide(isShown: boolean): void {
  writeFlag(DISMISSED, !isShown);
  useGuide.setState({ isShown });
}

export function tick(step: GuideStep): void {
  const { done } = useGuide.getState();
  if (done[step]) return;
  writeFlag(flagOf(step), true);
  useGuide.setState({ done: { ...done, [step]: true } });
}

/** Ticks the steps off as the designer takes them, until the returned function is called. */
export function followProgress(): () => void {
  const subscriptions = [
    useDocument.subscribe(({ past }, before) => {
      if (past.length <= before.past.length) return;
      if (past.at(-1)?.label.startsWith('Apply')) tick('apply');
      else if (useView.getState().roomId !== null) tick('paint');
    }),
    useView.subscribe(({ roomId }, before) => {
      // The opening of a lone room also passes through the dungeon scale, but does not stay.
      if (roomId === null && before.roomId !== null)
        queueMicrotask(() => useView.getState().roomId === null && tick('dungeon'));
    }),
  ];
  return () => subscriptions.forEach((unsubscribe) => unsubscribe());
}

export const guideCommand: Command = {
  id: 'guide',
  label: 'Show the first steps',
  group: 'General',
  watches: [useGuide],
  isActive: () => useGuide.getState().isShown,
  run: () => showGuide(!useGuide.getState().isShown),
};
