import { Check, X } from 'lucide-react';
import { useEffect } from 'react';
import { followProgress, showGuide, useGuide, type GuideStep } from '../../state/guide.ts';
import { IconButton, Keys } from '../kit/index.ts';
import './guide.css';

const STEPS: readonly (readonly [GuideStep, string])[] = [
  ['paint', 'Paint the room, and watch the suggestions follow'],
  ['apply', 'Click a suggestion to take it'],
  ['dungeon', 'Go to the dungeon to link or generate rooms'],
  ['export', 'Export to your engine or table'],
];

/** The first steps, in a strip that covers nothing. */
export function Guide() {
  const { isShown, done } = useGuide();
  useEffect(() => (isShown ? followProgress() : undefined), [isShown]);
  if (!isShown) return null;
  const [next] = STEPS.find(([step]) => !done[step]) ?? [];
  return (
    <section className="guide" aria-label="First steps">
      <ol>
        {STEPS.map(([step, text], index) => (
          <li key={step} data-done={done[step]} aria-current={step === next ? 'step' : undefined}>
            <span className="guide-number">
              {done[step] ? <Check role="img" aria-label="Done" /> : index + 1}
            </span>
            <span className="guide-text">{text}</span>
          </li>
        ))}
      </ol>
      <span className="guide-help muted">
        <Keys shortcut="?" /> shortcuts
      </span>
      <IconButton label="Dismiss the first steps" icon={X} onClick={() => showGuide(false)} />
    </section>
  );
}
