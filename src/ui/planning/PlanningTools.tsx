import {
  balanceCommand,
  closePlanningDialog,
  editMissionCommand,
  usePlanningDialog,
} from '../../state/planning/commands.ts';
import { onDemand, ToolRow } from '../kit/index.ts';
import './planning.css';

const MissionDialog = onDemand(
  async () => (await import('./mission/MissionDialog.tsx')).MissionDialog,
  closePlanningDialog,
);
const EncounterDialog = onDemand(
  async () => (await import('./encounters/EncounterDialog.tsx')).EncounterDialog,
  closePlanningDialog,
);

export function PlanningTools() {
  const open = usePlanningDialog((dialog) => dialog.open);
  return (
    <>
      <h2 className="section-title">Planning</h2>
      <ToolRow
        command={editMissionCommand}
        hint="Plan what the player does as a graph, and lay it out as rooms"
      >
        Mission
      </ToolRow>
      <ToolRow command={balanceCommand} hint="Share a pool of enemies among the rooms">
        Balance
      </ToolRow>

      {open === 'mission' && <MissionDialog />}
      {open === 'encounters' && <EncounterDialog />}
    </>
  );
}
