import type { LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface MenuProps {
  /** A Button or an IconButton. */
  readonly trigger: ReactElement;
  readonly align?: 'start' | 'end';
  readonly children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps) {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        {/* The portal lies outside the page's landmarks, so it is given one. */}
        <section aria-label="Menu">
          <Radix.Content
            className="floating menu"
            align={align}
            sideOffset={4}
            collisionPadding={8}
          >
            {children}
          </Radix.Content>
        </section>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  readonly label: string;
  readonly icon?: LucideIcon | undefined;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
}

export function MenuItem({ label, icon: Icon, ...rest }: MenuItemProps) {
  return (
    <Radix.Item className="menu-item" {...rest}>
      {Icon && <Icon aria-hidden />}
      <span className="menu-item-text">{label}</span>
    </Radix.Item>
  );
}

export function MenuSeparator() {
  return <Radix.Separator className="menu-separator" />;
}
