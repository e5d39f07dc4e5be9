import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import type { Command } from '../../state/commands/command.ts';
import { Keys } from './Keys.tsx';
import { useCommand } from './use-command.ts';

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

export function CommandMenuItem({ command }: { readonly command: Command }) {
  const { isAvailable, isActive } = useCommand(command);
  return (
    <MenuItem
      label={command.label}
      icon={command.icon}
      shortcut={command.shortcuts?.[0]}
      disabled={!isAvailable}
      checked={isActive}
      onSelect={() => command.run()}
    />
  );
}

export function MenuSeparator() {
  return <Radix.Separator className="menu-separator" />;
}
