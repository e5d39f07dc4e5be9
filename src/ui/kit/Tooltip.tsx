import { Tooltip as Radix } from 'radix-ui';
import type { FocusEvent, ReactElement, ReactNode } from 'react';
import { Keys } from './Keys.tsx';

export interface TooltipProps {
  readonly label: ReactNode;
  readonly shortcut?: string | undefined;
  /** A quieter second line. */
  readonly hint?: string | undefined;
  readonly side?: 'top' | 'right' | 'bottom' | 'left' | undefined;
  readonly children: ReactElement;
}

/** A closing dialog hands the focus back; after a click, that must leave no tooltip standing. */
function ignoreUnlessVisible(event: FocusEvent): void {
  if (!event.target.matches(':focus-visible')) event.preventDefault();
}

export function Tooltip({ label, shortcut, hint, side = 'bottom', children }: TooltipProps) {
  return (
    <Radix.Provider delayDuration={350} disableHoverableContent>
      <Radix.Root>
        <Radix.Trigger asChild onFocus={ignoreUnlessVisible}>
          {children}
        </Radix.Trigger>
        <Radix.Portal>
          <Radix.Content
            className="floating tooltip"
            side={side}
            sideOffset={6}
            collisionPadding={8}
          >
            <div className="tooltip-title">
              {label}
              {shortcut && <Keys shortcut={shortcut} />}
            </div>
            {hint && <div className="muted">{hint}</div>}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    </Radix.Provider>
  );
}
