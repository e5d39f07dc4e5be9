import { Portal } from 'radix-ui';
import { DismissableLayer, Popper } from 'radix-ui/internal';
import { useMemo, type ReactNode } from 'react';
import { Keys } from './Keys.tsx';

export interface TooltipContent {
  readonly label: ReactNode;
  readonly shortcut?: string | undefined;
  /** A quieter second line. */
  readonly hint?: string | undefined;
  readonly side?: 'top' | 'right' | 'bottom' | 'left' | undefined;
}

interface TooltipBubbleProps extends TooltipContent {
  readonly id: string;
  readonly anchor: Element;
  readonly onClose: () => void;
}

/** An open tooltip. Radix's own Tooltip has to wrap its trigger, and so cannot be loaded later. */
export function TooltipBubble(props: TooltipBubbleProps) {
  const { id, anchor, label, shortcut, hint, side = 'bottom', onClose } = props;
  const anchorRef = useMemo(() => ({ current: anchor }), [anchor]);
  return (
    <Popper.Root>
      <Popper.Anchor virtualRef={anchorRef} />
      <Portal.Root asChild>
        <DismissableLayer.Root
          asChild
          onFocusOutside={(event) => event.preventDefault()}
          onDismiss={onClose}
        >
          <Popper.Content
            id={id}
            role="tooltip"
            className="floating tooltip"
            side={side}
            sideOffset={6}
            collisionPadding={8}
            hideWhenDetached
          >
            <div className="tooltip-title">
              {label}
              {shortcut && <Keys shortcut={shortcut} />}
            </div>
            {hint && <div className="muted">{hint}</div>}
          </Popper.Content>
        </DismissableLayer.Root>
      </Portal.Root>
    </Popper.Root>
  );
}
