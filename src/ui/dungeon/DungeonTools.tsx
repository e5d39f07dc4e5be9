import type { Command } from '../../state/commands/command.ts';
import { addRoomCommand, dungeonToolCommands } from '../../state/dungeon/commands.ts';
import { Furnish } from '../generate/Furnish.tsx';
import { CommandButton } from '../kit/index.ts';
import { PlanningTools } from '../planning/PlanningTools.tsx';

function CommandList({ commands }: { readonly commands: readonly Command[] }) {
  return commands.map((command) => (
    <CommandButton key={command.id} command={command} variant="quiet" side="right">
      {command.label}
      <kbd aria-hidden>{command.shortcuts?.[0]}</kbd>
    </CommandButton>
  ));
}

export function DungeonTools() {
  return (
    <div className="dungeon-tools">
      <h2 className="section-title">Tools</h2>
      <CommandList commands={dungeonToolCommands} />
      <h2 className="section-title">Rooms</h2>
      <CommandList commands={[addRoomCommand]} />
      <Furnish />
      <PlanningTools />
    </div>
  );
}
