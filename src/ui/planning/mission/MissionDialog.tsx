import { useEffect, useMemo, useRef } from 'react';
import { changesBetween, describeChanges } from '../../../model/changes.ts';
import type { Dungeon } from '../../../model/dungeon.ts';
import { roomLabel } from '../../../model/labels.ts';
import { START_NODE } from '../../../model/mission.ts';
import { sameData } from '../../../model/same-data.ts';
import { followMission } from '../../../searches/dungeon/follow-mission.ts';
import type { DungeonSuggestion } from '../../../searches/dungeon/suggestion.ts';
import { OBJECTIVES, scoreObjectives } from '../../../searches/mission/objectives.ts';
import { survey, type Survey } from '../../../searches/mission/survey.ts';
import { useDocument } from '../../../state/document.ts';
import { applySuggestedDungeon } from '../../../state/generate/dungeons.ts';
import { applyDungeon, asStranger } from '../../../state/generate/suggestion.ts';
import { closePlanningDialog } from '../../../state/planning/commands.ts';
import {
  resetMissionEditor,
  toggleLinking,
  useMissionEditor,
} from '../../../state/planning/mission-editor.ts';
import {
  followOwnMission,
  ownMissionSession,
  useMission,
  useMissionSettings,
} from '../../../state/planning/mission.ts';
import { Button, Dialog, Meter } from '../../kit/index.ts';
import { LayoutPanel } from './LayoutPanel.tsx';
import { MissionGraph } from './MissionGraph.tsx';
import { handleMissionKey, MissionToolbar } from './MissionToolbar.tsx';
import { NodePanel } from './NodePanel.tsx';
import { OBJECTIVE_WORDS } from './words.ts';
import './mission.css';

const HINTS = {
  bare: 'Select End and insert rooms before it, or take one of the Missions under Suggestions and change that.',
  editing:
    'Arrow keys move between nodes, and T changes the type. A number pairs each lock with its key.',
  linking:
    'Choose the other node, by a click or with the arrow keys and Enter. A linked pair is parted.',
};

function Prompt() {
  const { linking, message } = useMissionEditor();
  const isBare = useMission().nodes.length <= 2;
  const hint = HINTS[linking !== null ? 'linking' : isBare ? 'bare' : 'editing'];
  return (
    <p className="muted" role="status" data-refusal={message?.isRefusal || undefined}>
      {message?.text ?? hint}
    </p>
  );
}

function Scores({ surveyed }: { readonly surveyed: Survey }) {
  const scores = scoreObjectives(surveyed);
  return (
    <div className="mission-scores" role="group" aria-label="Scores">
      {OBJECTIVES.map((name) => (
        <Meter key={name} {...OBJECTIVE_WORDS[name]} value={scores[name]} />
      ))}
    </div>
  );
}

/** Null unless the mission is an edited graph of these very rooms. */
function updateFor(dungeon: Dungeon): DungeonSuggestion | string | null {
  const { mission, rooms } = dungeon;
  const isOfRooms =
    mission?.nodes[START_NODE]!.name ===
    roomLabel(rooms.find(({ id }) => id === dungeon.start?.room));
  return mission && isOfRooms ? followMission(dungeon, mission) : null;
}

export function MissionDialog() {
  const mission = useMission();
  const surveyed = useMemo(() => survey(mission), [mission]);
  const seed = useMissionSettings((settings) => settings.seed);
  const result = ownMissionSession.useState(({ findings }) => findings?.elites.get(0)?.value);
  const isCurrent = result?.seed === seed && sameData(result.mission, mission);

  const dungeon = useDocument((state) => state.dungeon);
  const update = useMemo(() => updateFor(dungeon), [dungeon]);

  const body = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const stop = followOwnMission();
    const frame = requestAnimationFrame(() =>
      body.current?.querySelector<HTMLElement>('.mission-node')?.focus(),
    );
    return () => {
      cancelAnimationFrame(frame);
      stop();
      resetMissionEditor();
    };
  }, []);

  function updateRooms() {
    if (!update || typeof update === 'string') return;
    applySuggestedDungeon(update);
    closePlanningDialog();
  }

  function layOut() {
    if (!result || !isCurrent) return;
    applyDungeon(asStranger(result.dungeon));
    closePlanningDialog();
  }

  return (
    <Dialog
      title="Mission"
      description="What the player does, room by room. It is saved with the dungeon, and mission suggestions breed from it."
      width={1240}
      onClose={() =>
        useMissionEditor.getState().linking === null ? closePlanningDialog() : toggleLinking()
      }
      footer={
        <>
          <Scores surveyed={surveyed} />
          <Button onClick={closePlanningDialog}>Keep my rooms</Button>
          <Button
            variant={update ? undefined : 'primary'}
            aria-disabled={!isCurrent}
            onClick={layOut}
          >
            Lay out as new rooms
          </Button>
          {update && (
            <Button
              variant="primary"
              aria-disabled={typeof update === 'string'}
              onClick={updateRooms}
            >
              Update my rooms
            </Button>
          )}
        </>
      }
    >
      <div ref={body} className="mission-editor" onKeyDown={handleMissionKey}>
        <div className="mission-main">
          <MissionToolbar />
          <MissionGraph surveyed={surveyed} />
          <Prompt />
          {update && (
            <p className="muted">
              {typeof update === 'string'
                ? update
                : `Updating your rooms: ${describeChanges({ ...changesBetween(dungeon, update.dungeon), losesMission: false })}`}
            </p>
          )}
        </div>
        <div className="mission-side">
          <NodePanel surveyed={surveyed} />
          <LayoutPanel />
        </div>
      </div>
    </Dialog>
  );
}
