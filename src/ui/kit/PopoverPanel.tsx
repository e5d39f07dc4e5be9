import { Popover as Radix } from 'radix-ui';
import { useMemo, useRef, type ReactNode } from 'react';

interface PopoverPanelProps {
  readonly label: string;
  readonly opener: HTMLElement;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** An open popover. Its button is not Radix's, so that this code can be loaded at the first click. */
export function PopoverPanel({ label, opener, onClose, children }: PopoverPanelProps) {
  const anchorRef = useMemo(() => ({ current: opener }), [opener]);
  const hasLeft = useRef(false);

  function noteLeaving(event: Event): void {
    // The button closes the panel itself, and would otherwise open it again.
    if (opener.contains(event.target as Node)) event.preventDefault();
    else hasLeft.current = true;
  }

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Anchor virtualRef={anchorRef} />
      <Radix.Portal>
        <Radix.Content
          className="floating popover"
          aria-label={label}
          sideOffset={6}
          collisionPadding={8}
          onInteractOutside={noteLeaving}
          onCloseAutoFocus={() => hasLeft.current || opener.focus()}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
