import { useEffect, useState, type HTMLAttributes } from 'react';
import type { Suggestion } from '../../evolve/search.ts';
import type { Presenter } from './presenter.ts';

interface Holding {
  readonly isLocked?: boolean;
  /** By a long press, which is a finger's way to point. */
  readonly isPinned?: boolean;
}

/** A suggestion that holds still, and is previewed, while the pointer or the keyboard is on it. */
export function useHeld<Value, Shown extends Suggestion<Value>>(
  latest: Shown | undefined,
  presenter: Presenter<Value>,
  { isLocked = false, isPinned = false }: Holding = {},
) {
  const [held, setHeld] = useState<Shown | undefined>();
  const [isPointedAt, setPointedAt] = useState(false);
  const [isFocused, setFocused] = useState(false);
  const isHolding = isPointedAt || isFocused || isPinned;
  // A cell that was empty holds the first thing to arrive, and nothing hides a locked suggestion.
  const wanted = isHolding ? (held && !isLocked ? held : latest) : undefined;
  if (wanted !== held) setHeld(wanted);

  const value = held?.value;
  useEffect(() => (value === undefined ? undefined : presenter.preview(value)), [presenter, value]);

  const handlers: HTMLAttributes<HTMLElement> = {
    // Not on entering: a cell also enters under a resting pointer, as when a dialog closes over it.
    onPointerMove: () => setPointedAt(true),
    onPointerDownCapture: () => setPointedAt(true),
    onPointerLeave: () => setPointedAt(false),
    onFocus: ({ target }) => setFocused(target.matches(':focus-visible')),
    onBlur: ({ currentTarget, relatedTarget }) =>
      setFocused(currentTarget.contains(relatedTarget) && isFocused),
  };
  return { shown: held ?? latest, isHolding, handlers };
}
