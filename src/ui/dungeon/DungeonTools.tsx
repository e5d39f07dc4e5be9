import { addRoomCommand, dungeonToolCommands } from '../../state/dungeon/commands.ts';
import { Furnish } from '../generate/Furnish.tsx';
import { ToolRow } from '../kit/index.ts';
import { PlanningTools } from '../planning/PlanningTools.tsx';

export function DungeonTools() {
  return (
    <div className="tool-column">
      <h2 className="section-title">Tools</h2>
      {dungeonToolCommands.map((command) => (
        <ToolRow key={command.id} command={command} />
      ))}
      <h2 className="section-title">Rooms</h2>
      <ToolRow command={addRoomCommand} />
      <Furnish />
      <PlanningTools />
    </div>
  );
}
