import type { ReactNode } from 'react';
import type { Command } from '../../state/commands/command.ts';
import { CommandButton } from './CommandButton.tsx';

interface ToolRowProps {
  readonly command: Command;
  readonly hint?: string;
  /** Take the label's place. */
  readonly children?: ReactNode;
}

/** A command in the column of tools, with its key if that is a single one. */
export function ToolRow({ command, hint, children }: ToolRowProps) {
  const key = command.shortcuts?.[0];
  return (
    <CommandButton command={command} className="tool-row" variant="quiet" side="right" hint={hint}>
      {children ?? command.label}
      {key?.length === 1 && <kbd aria-hidden>{key}</kbd>}
    </CommandButton>
  );
}
