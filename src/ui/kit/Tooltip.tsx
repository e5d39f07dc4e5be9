import { Slot } from 'radix-ui';
import { useCallback, useEffect, useId, useRef, type PointerEvent, type ReactElement } from 'react';
import { create } from 'zustand';
import { onDemand } from './on-demand.tsx';
import type { TooltipContent } from './TooltipBubble.tsx';

const DELAY_MS = 350;

const TooltipBubble = onDemand(async () => (await import('./TooltipBubble.tsx')).TooltipBubble);

export interface TooltipProps extends TooltipContent {
  readonly children: ReactElement;
}

/** The page shows one tooltip at a time. */
const useOpenTooltip = create<{ readonly id?: string; readonly anchor?: Element }>(() => ({}));

/** Only listens until it is needed: the code that places a bubble is large, and slow to mount. */
export function Tooltip({ children, ...content }: TooltipProps) {
  const id = useId();
  const anchor = useOpenTooltip((open) => (open.id === id ? open.anchor : undefined));
  /** Set from the pointer's first move until it leaves, so that a click is not followed by a tooltip. */
  const timer = useRef<number>(undefined);

  const open = (element: Element) => useOpenTooltip.setState({ id, anchor: element });

  const close = useCallback(() => {
    clearTimeout(timer.current);
    if (useOpenTooltip.getState().id === id) useOpenTooltip.setState({}, true);
  }, [id]);
  useEffect(() => close, [close]);

  function openSoon({ pointerType, currentTarget }: PointerEvent): void {
    if (pointerType !== 'touch') timer.current ??= window.setTimeout(open, DELAY_MS, currentTarget);
  }

  return (
    <>
      <Slot.Root
        aria-describedby={anchor && id}
        onPointerMove={openSoon}
        onPointerLeave={() => {
          close();
          timer.current = undefined;
        }}
        onPointerDown={close}
        onClick={close}
        // A closing dialog hands the focus back; after a click, that must leave no tooltip standing.
        onFocus={({ target, currentTarget }) =>
          target.matches(':focus-visible') && open(currentTarget)
        }
        onBlur={close}
      >
        {children}
      </Slot.Root>
      {anchor && <TooltipBubble {...content} id={id} anchor={anchor} onClose={close} />}
    </>
  );
}
