import { useEffect, useState, type HTMLAttributes } from 'react';
import type { Suggestion } from '../../evolve/search.ts';
import type { Presenter } from './presenter.ts';

/** A suggestion that holds still, and is previewed, while the pointer or the keyboard is on it. */
export function useHeld<Value, Shown extends Suggestion<Value>>(
  latest: Shown | undefined,
  presenter: Presenter<Value>,
  isLocked = false,
) {
  const [held, setHeld] = useState<Shown | undefined>();
  const [isPointedAt, setPointedAt] = useState(false);
  const [isFocused, setFocused] = useState(false);
  const isHolding = isPointedAt || isFocused;
  // A cell that was empty holds the first thing to arrive, and nothing hides a locked suggestion.
  const wanted = isHolding ? (held && !isLocked ? held : latest) : undefined;
  if (wanted !== held) setHeld(wanted);

  const value = held?.value;
  useEffect(() => (value === undefined ? undefined : presenter.preview(value)), [presenter, value]);

  const handlers: HTMLAttributes<HTMLElement> = {
    onPointerEnter: () => setPointedAt(true),
    onPointerLeave: () => setPointedAt(false),
    onFocus: ({ target }) => setFocused(target.matches(':focus-visible')),
    onBlur: ({ currentTarget, relatedTarget }) =>
      setFocused(currentTarget.contains(relatedTarget) && isFocused),
  };
  return { shown: held ?? latest, isHolding, handlers };
}

interface ChoiceProps<Value> {
  readonly suggestion: Suggestion<Value>;
  readonly presenter: Presenter<Value>;
  readonly label: string;
  readonly tabIndex?: number;
  readonly score?: number;
  readonly caption: string;
}

/** A thumbnail that applies its suggestion, with a caption. */
export function Choice<Value>({
  suggestion: { value },
  presenter,
  label,
  tabIndex,
  score,
  caption,
}: ChoiceProps<Value>) {
  return (
    <button
      type="button"
      className="choice"
      aria-label={label}
      tabIndex={tabIndex}
      onClick={() => presenter.apply(value)}
    >
      <span className="choice-picture">
        <presenter.Thumbnail value={value} />
      </span>
      {score !== undefined && <b className="choice-score">{score}</b>}
      <span className="choice-caption">{caption}</span>
    </button>
  );
}
