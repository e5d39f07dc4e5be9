import { BetweenVerticalStart, Dices, Link, Plus, Redo2, Trash2, Undo2 } from 'lucide-react';
import { useEffect, useMemo, useRef, type KeyboardEvent } from 'react';
import { sameData } from '../../../model/same-data.ts';
import { OBJECTIVES, scoreObjectives } from '../../../searches/mission/objectives.ts';
import { survey, type Survey } from '../../../searches/mission/survey.ts';
import { applyDungeon } from '../../../state/generate/suggestion.ts';
import { closePlanningDialog } from '../../../state/planning/commands.ts';
import {
  addBranch,
  canTravel,
  cycleType,
  insertOnLink,
  removeSelected,
} from '../../../state/planning/mission-editor.ts';
import {
  resetMissionEditor,
  toggleLinking,
  travel,
  useMissionEditor,
} from '../../../state/planning/mission-editor.ts';
import {
  followOwnMission,
  ownMissionSession,
  useMission,
  useMissionSettings,
} from '../../../state/planning/mission.ts';
import { PlanThumbnail } from '../../generate/PlanThumbnail.tsx';
import { Button, Dialog, IconButton, Keys } from '../../kit/index.ts';
import { Check } from '../Check.tsx';
import { MissionGraph } from './MissionGraph.tsx';
import { NodePanel } from './NodePanel.tsx';
import { OBJECTIVE_WORDS } from './words.ts';
import './mission.css';

const ACTIONS = [
  { label: 'Add branch', icon: Plus, key: 'A', run: addBranch },
  { label: 'Insert before', icon: BetweenVerticalStart, key: 'I', run: () => insertOnLink() },
  { label: 'Link', icon: Link, key: 'L', run: toggleLinking },
  { label: 'Remove', icon: Trash2, key: 'Delete', run: removeSelected },
];

function actionOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent) {
  const letter = key.toLowerCase();
  if (altKey) return undefined;
  if (ctrlKey || metaKey)
    return { z: () => travel(shiftKey ? 'future' : 'past'), y: () => travel('future') }[letter];
  if (letter === 't') return () => cycleType(shiftKey ? -1 : 1);
  if (letter === 'backspace') return removeSelected;
  return ACTIONS.find((action) => action.key.toLowerCase() === letter)?.run;
}

function handleKey(event: KeyboardEvent) {
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'text';
  const action = isTyping ? undefined : actionOf(event);
  if (!action) return;
  event.preventDefault();
  action();
}

function Toolbar() {
  const isLinking = useMissionEditor((editor) => editor.linking !== null);
  useMission();
  return (
    <div className="planning-bar">
      {ACTIONS.map(({ label, icon, key, run }) => (
        <Button
          key={key}
          icon={icon}
          aria-keyshortcuts={key}
          aria-pressed={run === toggleLinking ? isLinking : undefined}
          onClick={run}
        >
          {label}
          <span aria-hidden>
            <Keys shortcut={key} />
          </span>
        </Button>
      ))}
      <span className="planning-aside">
        <IconButton
          label="Undo mission edit"
          shortcut="Mod+Z"
          icon={Undo2}
          aria-disabled={!canTravel('past')}
          onClick={() => travel('past')}
        />
        <IconButton
          label="Redo mission edit"
          shortcut="Mod+Shift+Z"
          icon={Redo2}
          aria-disabled={!canTravel('future')}
          onClick={() => travel('future')}
        />
      </span>
    </div>
  );
}

function Prompt() {
  const { linking, message } = useMissionEditor();
  const hint =
    linking === null
      ? 'Arrow keys move between nodes, and T changes the type. A number pairs each lock with its key.'
      : 'Choose the other node, by a click or with the arrow keys and Enter. A linked pair is parted.';
  return (
    <p
      className="mission-prompt muted"
      role="status"
      data-refusal={message?.isRefusal || undefined}
    >
      {message?.text ?? hint}
    </p>
  );
}

function Scores({ surveyed }: { readonly surveyed: Survey }) {
  const scores = scoreObjectives(surveyed);
  return (
    <dl className="mission-scores" aria-label="Scores">
      {OBJECTIVES.map((name) => (
        <div key={name} title={OBJECTIVE_WORDS[name].hint}>
          <dt className="muted">{OBJECTIVE_WORDS[name].label}</dt>
          <dd>
            {Math.round(100 * scores[name])}
            <span className="mission-score-bar" aria-hidden>
              <span style={{ width: `${100 * scores[name]}%` }} />
            </span>
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function MissionDialog() {
  const mission = useMission();
  const surveyed = useMemo(() => survey(mission), [mission]);
  const { allowsStairs, seed } = useMissionSettings();
  const { findings, failure } = ownMissionSession.useState();
  const result = findings?.elites.get(0)?.value;
  const isCurrent = result?.seed === seed && sameData(result.mission, mission);
  const obstacle = failure === null ? findings?.status.obstacle : `The layout failed (${failure}).`;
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

  function layOut() {
    if (!result || !isCurrent) return;
    applyDungeon(result.dungeon);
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
          <Button variant="primary" aria-disabled={!isCurrent} onClick={layOut}>
            Lay out as rooms
          </Button>
        </>
      }
    >
      <div ref={body} className="mission-editor" onKeyDown={handleKey}>
        <div className="mission-main">
          <Toolbar />
          <MissionGraph surveyed={surveyed} />
          <Prompt />
        </div>
        <div className="mission-side">
          <NodePanel surveyed={surveyed} />
          <section className="mission-layout" aria-label="Layout">
            <div className="planning-bar">
              <h3 className="section-title planning-summary">Layout</h3>
              <Check
                label="Allow stairs"
                checked={allowsStairs}
                onChange={(checked) => useMissionSettings.setState({ allowsStairs: checked })}
              />
              <IconButton
                label="Try another layout"
                icon={Dices}
                onClick={() => useMissionSettings.setState({ seed: seed + 1 })}
              />
            </div>
            {result && (
              <div className="mission-plan">
                <PlanThumbnail dungeon={result.dungeon} />
              </div>
            )}
            <div className="muted" role="status">
              {obstacle && <p data-refusal>{obstacle}</p>}
              {result?.findings.map((finding) => (
                <p key={finding}>{finding}</p>
              ))}
            </div>
          </section>
        </div>
      </div>
    </Dialog>
  );
}
