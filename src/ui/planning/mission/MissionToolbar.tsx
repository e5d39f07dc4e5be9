import { BetweenVerticalStart, Link, Plus, Redo2, Trash2, Undo2 } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import {
  addBranch,
  canTravel,
  cycleType,
  insertOnLink,
  removeSelected,
  toggleLinking,
  travel,
  useMissionEditor,
} from '../../../state/planning/mission-editor.ts';
import { useMission } from '../../../state/planning/mission.ts';
import { Button, IconButton, Keys } from '../../kit/index.ts';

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

export function handleMissionKey(event: KeyboardEvent) {
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'text';
  const action = isTyping ? undefined : actionOf(event);
  if (!action) return;
  event.preventDefault();
  action();
}

export function MissionToolbar() {
  const isLinking = useMissionEditor((editor) => editor.linking !== null);
  // Whether there is a step to undo or redo changes with the mission.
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
