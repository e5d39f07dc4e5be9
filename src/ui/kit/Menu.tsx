import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { Keys } from './Keys.tsx';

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
        <Radix.Content className="floating menu" align={align} sideOffset={4} collisionPadding={8}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  readonly label: string;
  readonly icon?: LucideIcon | undefined;
  readonly shortcut?: string | undefined;
  readonly disabled?: boolean;
  /** Makes the item a checkbox. */
  readonly checked?: boolean | undefined;
  readonly onSelect: () => void;
}

export function MenuItem({ label, icon: Icon, shortcut, checked, ...rest }: MenuItemProps) {
  const Item = checked === undefined ? Radix.Item : Radix.CheckboxItem;
  return (
    <Item className="menu-item" {...(checked === undefined ? {} : { checked })} {...rest}>
      {Icon && <Icon aria-hidden />}
      <span className="menu-item-text">{label}</span>
      {checked && <Check aria-hidden />}
      {shortcut && (
        <span aria-hidden>
          <Keys shortcut={shortcut} />
        </span>
      )}
    </Item>
  );
}

export function MenuSeparator() {
  return <Radix.Separator className="menu-separator" />;
}
