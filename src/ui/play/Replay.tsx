import { Pause, Play } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { narrate, OUTCOME_WORDS } from '../../game/narration.ts';
import { replay } from '../../game/stage.ts';
import { useKit } from '../../state/document.ts';
import { IconButton, Slider } from '../kit/index.ts';
import { drawRoute, drawWounds } from './draw-route.ts';
import type { Setting } from './draw-scene.ts';
import { endMarkers } from './level-markers.ts';
import type { AccountProps } from './RouteThumbnail.tsx';
import { SceneCanvas } from './SceneCanvas.tsx';
import './replay.css';

const QUIET_TURN_MS = 220;
/** Long enough to read what happened. */
const EVENTFUL_TURN_MS = 800;

interface ReplayProps extends AccountProps {
  /** As in "the runner". */
  readonly name: string;
}

/** A persona's play, turn by turn. It rests at the start, over the whole route. */
export function Replay({ review: { level, opening }, account, name }: ReplayProps) {
  const [cue, setCue] = useState({ account, turn: 0, isRunning: false });
  const { turn, isRunning } = cue.account === account ? cue : { turn: 0, isRunning: false };
  const last = account.actions.length;
  // The turns are played again only once they are asked for, and not after every edit.
  const hasBegun = turn > 0 || isRunning;
  const scenes = useMemo(
    () => (hasBegun ? replay(level, account.actions) : [opening]),
    [level, opening, account, hasBegun],
  );
  const scene = scenes[turn]!;
  const kit = useKit();
  const story = narrate(scene.happenings, name, kit);
  if (turn === last) story.push(`${OUTCOME_WORDS[account.outcome]}.`);

  const pause = story.length > 0 ? EVENTFUL_TURN_MS : QUIET_TURN_MS;
  useEffect(() => {
    if (!isRunning) return undefined;
    const next = { account, turn: turn + 1, isRunning: turn + 1 < last };
    const timer = setTimeout(() => setCue(next), pause);
    return () => clearTimeout(timer);
  }, [account, turn, isRunning, last, pause]);

  const setting = useMemo((): Setting => {
    const shownUpTo = hasBegun ? turn : undefined;
    return {
      kit,
      ground: level.ground,
      markers: endMarkers(level),
      under: (surface) => drawRoute(surface, account, shownUpTo),
      over: (surface) => drawWounds(surface, account, shownUpTo),
    };
  }, [kit, level, account, turn, hasBegun]);

  return (
    <div className="replay">
      <SceneCanvas
        className="replay-scene"
        role="img"
        aria-label={`Turn ${turn}: ${name} is at ${scene.hero.x}, ${scene.hero.y} with ${scene.hitPoints} hit points`}
        scene={scene}
        previous={scenes[turn - 1]}
        setting={setting}
      />
      <div className="replay-controls">
        <IconButton
          label={isRunning ? 'Pause the replay' : `Replay ${name}`}
          side="top"
          icon={isRunning ? Pause : Play}
          onClick={() => setCue({ account, turn: turn % last, isRunning: !isRunning })}
        />
        <Slider
          label="Turn"
          value={turn}
          min={0}
          max={last}
          format={(value) => `${value} of ${last}`}
          onChange={(value) => setCue({ account, turn: value, isRunning: false })}
        />
      </div>
      <p className="replay-story" aria-live={isRunning ? 'off' : 'polite'}>
        {hasBegun ? (
          story.join(' ')
        ) : (
          <span className="muted">The route of {name}, with the hit points lost on the way.</span>
        )}
      </p>
    </div>
  );
}
