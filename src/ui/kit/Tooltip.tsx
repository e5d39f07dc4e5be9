import { Tooltip as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { Keys } from './Keys.tsx';

export interface TooltipProps {
  readonly label: ReactNode;
  readonly shortcut?: string | undefined;
  /** A quieter second line. */
  readonly hint?: string | undefined;
  readonly side?: 'top' | 'right' | 'bottom' | 'left' | undefined;
  readonly children: ReactElement;
}

export function Tooltip({ label, shortcut, hint, side = 'bottom', children }: TooltipProps) {
  return (
    <Radix.Provider delayDuration={350} disableHoverableContent>
      <Radix.Root>
        <Radix.Trigger asChild>{children}</Radix.Trigger>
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
