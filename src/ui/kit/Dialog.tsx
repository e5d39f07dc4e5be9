import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useRef, type ReactNode } from 'react';
import { Button } from './Button.tsx';

interface DialogProps {
  readonly title: string;
  readonly description?: string;
  readonly onClose: () => void;
  readonly width?: number;
  readonly footer?: ReactNode;
  readonly children?: ReactNode;
}

const isOnToast = (event: Event): boolean =>
  event.target instanceof Element && event.target.closest('.toast') !== null;

/** Open for as long as it is mounted. */
export function Dialog(props: DialogProps) {
  const { title, description, onClose, width = 440, footer, children } = props;
  // Radix returns the focus only to a trigger of its own; ours are opened by commands.
  const opener = useRef<Element | null>(null);
  return (
    <Radix.Root open onOpenChange={(isOpen) => isOpen || onClose()}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-backdrop" />
        <Radix.Content
          className="floating dialog"
          style={{ width }}
          {...(description ? {} : { 'aria-describedby': undefined })}
          onOpenAutoFocus={() => (opener.current = document.activeElement)}
          onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
          onInteractOutside={(event) => isOnToast(event) && event.preventDefault()}
        >
          <div className="dialog-header">
            <Radix.Title>{title}</Radix.Title>
            {description && <Radix.Description className="muted">{description}</Radix.Description>}
          </div>
          <div className="dialog-body">{children}</div>
          {footer && <div className="dialog-footer">{footer}</div>}
          <Radix.Close asChild>
            <Button
              variant="quiet"
              className="icon-button dialog-close"
              icon={X}
              aria-label="Close"
            />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
