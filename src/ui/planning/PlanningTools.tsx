import {
  balanceCommand,
  closePlanningDialog,
  editMissionCommand,
  usePlanningDialog,
} from '../../state/planning/commands.ts';
import { CommandButton, onDemand } from '../kit/index.ts';

const MissionDialog = onDemand(
  async () => (await import('./mission/MissionDialog.tsx')).MissionDialog,
  closePlanningDialog,
);
const EncounterDialog = onDemand(
  async () => (await import('./encounters/EncounterDialog.tsx')).EncounterDialog,
  closePlanningDialog,
);

const TOOLS = [
  {
    command: editMissionCommand,
    label: 'Mission',
    hint: 'Plan what the player does as a graph, and lay it out as rooms',
  },
  { command: balanceCommand, label: 'Balance', hint: 'Share a pool of enemies among the rooms' },
];

export function PlanningTools() {
  const open = usePlanningDialog((dialog) => dialog.open);
  return (
    <>
      <h2 className="section-title">Planning</h2>
      {TOOLS.map(({ command, label, hint }) => (
        <CommandButton key={label} command={command} variant="quiet" side="right" hint={hint}>
          {label}
          <kbd aria-hidden>{command.shortcuts?.[0]}</kbd>
        </CommandButton>
      ))}

      {open === 'mission' && <MissionDialog />}
      {open === 'encounters' && <EncounterDialog />}
    </>
  );
}
