import { useEffect, useRef, useState, type HTMLAttributes, type RefObject } from 'react';

const LONG_PRESS_MS = 400;

/** A long press pins an element, and is no click. A press anywhere else lets it go. */
export function useLongPress(element: RefObject<HTMLElement | null>) {
  const [isPinned, setPinned] = useState(false);
  const press = useRef({ timer: 0, isLong: false });

  useEffect(() => {
    if (!isPinned) return undefined;
    const letGo = ({ target }: PointerEvent) =>
      setPinned(element.current?.contains(target as Node) ?? false);
    addEventListener('pointerdown', letGo, true);
    return () => removeEventListener('pointerdown', letGo, true);
  }, [element, isPinned]);

  function pin(): void {
    press.current.isLong = true;
    setPinned(true);
  }
  const stopWaiting = () => clearTimeout(press.current.timer);

  const handlers: HTMLAttributes<HTMLElement> = {
    onPointerDown({ pointerType }) {
      stopWaiting();
      const timer = pointerType === 'mouse' || isPinned ? 0 : window.setTimeout(pin, LONG_PRESS_MS);
      press.current = { timer, isLong: false };
    },
    onPointerUp: stopWaiting,
    onPointerCancel: stopWaiting,
    onContextMenu: (event) => press.current.timer !== 0 && event.preventDefault(),
    onClickCapture(event) {
      if (press.current.isLong) event.stopPropagation();
      press.current.isLong = false;
    },
    onClick: () => setPinned(false),
  };
  return { isPinned, handlers };
}
