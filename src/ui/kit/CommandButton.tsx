import type { Command } from '../../state/commands/command.ts';
import { ariaShortcut } from '../../state/commands/shortcuts.ts';
import { Button, IconButton, type ButtonProps } from './Button.tsx';
import { Tooltip, type TooltipProps } from './Tooltip.tsx';
import { useCommand } from './use-command.ts';

interface CommandButtonProps extends ButtonProps, Pick<TooltipProps, 'hint' | 'side'> {
  readonly command: Command;
  /** Shows the label beside the icon. Children take the label's place. */
  readonly showLabel?: boolean;
}

export function CommandButton({
  command,
  showLabel,
  hint,
  side,
  children,
  ...rest
}: CommandButtonProps) {
  const { isAvailable, isActive } = useCommand(command);
  const shortcut = command.shortcuts?.[0];
  const tooltip = { label: command.label, shortcut, hint, side };
  const button = {
    icon: command.icon,
    'aria-pressed': isActive,
    // Unlike `disabled`, this keeps the focus and the tooltip when the command runs out.
    'aria-disabled': !isAvailable,
    onClick: isAvailable ? () => command.run() : undefined,
    ...rest,
  };
  if (command.icon && !showLabel && !children) return <IconButton {...tooltip} {...button} />;
  return (
    <Tooltip {...tooltip}>
      <Button aria-keyshortcuts={shortcut && ariaShortcut(shortcut)} {...button}>
        {children ?? command.label}
      </Button>
    </Tooltip>
  );
}
