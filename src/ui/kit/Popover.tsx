import { Slot } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { onDemand } from './on-demand.tsx';

const PopoverPanel = onDemand(async () => (await import('./PopoverPanel.tsx')).PopoverPanel);

interface PopoverProps {
  readonly label: string;
  readonly trigger: ReactElement;
  /** A function is given the way to close the panel. */
  readonly children: ReactNode | ((close: () => void) => ReactNode);
}

/** A small panel of controls that opens from a button. */
export function Popover({ label, trigger, children }: PopoverProps) {
  const [opener, setOpener] = useState<HTMLElement | null>(null);
  return (
    <>
      <Slot.Root
        aria-haspopup="dialog"
        aria-expanded={opener !== null}
        onClick={({ currentTarget }) => setOpener(opener ? null : currentTarget)}
      >
        {trigger}
      </Slot.Root>
      {opener && (
        <PopoverPanel label={label} opener={opener} onClose={() => setOpener(null)}>
          {typeof children === 'function' ? children(() => setOpener(null)) : children}
        </PopoverPanel>
      )}
    </>
  );
}
