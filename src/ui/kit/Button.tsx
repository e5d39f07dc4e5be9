import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { ariaShortcut } from '../../state/commands/shortcuts.ts';
import { Tooltip, type TooltipProps } from './Tooltip.tsx';

export interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'plain' | 'primary' | 'quiet' | 'danger';
  readonly icon?: LucideIcon | undefined;
}

export function Button({
  variant = 'plain',
  icon: Icon,
  className = '',
  children,
  ...rest
}: ButtonProps) {
  return (
    <button type="button" className={`button button-${variant} ${className}`} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ButtonProps, Pick<TooltipProps, 'shortcut' | 'hint' | 'side'> {
  readonly label: string;
}

export function IconButton({
  label,
  shortcut,
  hint,
  side,
  className = '',
  ...rest
}: IconButtonProps) {
  return (
    <Tooltip label={label} shortcut={shortcut} hint={hint} side={side}>
      <Button
        variant="quiet"
        className={`icon-button ${className}`}
        aria-label={label}
        aria-keyshortcuts={shortcut && ariaShortcut(shortcut)}
        {...rest}
      />
    </Tooltip>
  );
}
