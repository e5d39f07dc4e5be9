import { SlidersHorizontal } from 'lucide-react';
import { MISSION_DIMENSIONS } from '../../searches/mission/dimensions.ts';
import type { MissionTarget } from '../../searches/mission/mission-search.ts';
import { OBJECTIVES } from '../../searches/mission/objectives.ts';
import type { MissionResult } from '../../searches/mission/result.ts';
import { useDocument } from '../../state/document.ts';
import { editMissionCommand } from '../../state/planning/commands.ts';
import {
  followMissions,
  missionSession,
  useMissionSettings,
} from '../../state/planning/mission.ts';
import type { DungeonGenerator } from './generator.ts';
import { Button, Checkbox, CommandButton, Popover, Slider } from '../kit/index.ts';
import { OBJECTIVE_WORDS } from '../planning/mission/words.ts';

const HEAVIEST = 5;

function Weights() {
  const weights = useMissionSettings((settings) => settings.weights);
  return (
    <div className="mission-weights">
      {OBJECTIVES.map((name) => (
        <div key={name}>
          <Slider
            label={OBJECTIVE_WORDS[name].label}
            min={0}
            max={HEAVIEST}
            step={0.5}
            value={weights[name]}
            onChange={(weight) =>
              useMissionSettings.setState({ weights: { ...weights, [name]: weight } })
            }
          />
          <p className="muted">{OBJECTIVE_WORDS[name].hint}</p>
        </div>
      ))}
    </div>
  );
}

function Settings() {
  const hasMission = useDocument(({ dungeon }) => dungeon.mission !== undefined);
  const staysClose = useMissionSettings((settings) => settings.staysClose);
  return (
    <>
      <Popover label="Weights" trigger={<Button icon={SlidersHorizontal}>Weights</Button>}>
        <Weights />
      </Popover>
      <CommandButton command={editMissionCommand} showLabel />
      <span className="generator-aside">
        <Checkbox
          label="Stay close to my mission"
          checked={staysClose && hasMission}
          disabled={!hasMission}
          onChange={(checked) => useMissionSettings.setState({ staysClose: checked })}
        />
      </span>
    </>
  );
}

export const missionGenerator: DungeonGenerator<MissionTarget, MissionResult> = {
  label: 'Missions',
  hint: 'Fights, puzzles and rewards on the way to a boss',
  session: missionSession,
  dimensions: MISSION_DIMENSIONS,
  Settings,
  follow: followMissions,
};
