import { useEffect, useRef, useState, type HTMLAttributes } from 'react';
import type { Suggestion } from '../../evolve/search.ts';
import type { Presenter } from './presenter.ts';
import { useLongPress } from './use-long-press.ts';

/**
 * A suggestion that holds still, and is previewed, while the pointer or the keyboard is on its cell.
 * A long press is a finger's way to point.
 */
export function useHeld<Value, Shown extends Suggestion<Value>>(
  latest: Shown | undefined,
  presenter: Presenter<Value>,
  isLocked = false,
) {
  const cell = useRef<HTMLDivElement>(null);
  const { isPinned, handlers: pressHandlers } = useLongPress(cell);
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
    ...pressHandlers,
    // Not on entering: a cell also enters under a resting pointer, as when a dialog closes over it.
    onPointerMove: () => setPointedAt(true),
    onPointerDownCapture: () => setPointedAt(true),
    onPointerLeave: () => setPointedAt(false),
    onFocus: ({ target }) => setFocused(target.matches(':focus-visible')),
    onBlur: ({ currentTarget, relatedTarget }) =>
      setFocused(currentTarget.contains(relatedTarget) && isFocused),
  };
  return { cell, shown: held ?? latest, isHolding, isPinned, handlers };
}
