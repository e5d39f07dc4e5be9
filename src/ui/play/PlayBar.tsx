import { Crosshair, Hourglass, RotateCcw, Skull, Trophy, Undo2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { partyName } from '../../game/narration.ts';
import { doorBeyond } from '../../model/doors.ts';
import { findRoom } from '../../model/dungeon.ts';
import { samePoint } from '../../model/grid.ts';
import { keyName } from '../../model/keys.ts';
import { artOf } from '../../model/kind-art.ts';
import { kitOf } from '../../model/kit.ts';
import { roomLabel } from '../../model/labels.ts';
import { TREASURE } from '../../model/tiles.ts';
import { counted } from '../../model/wording.ts';
import { leavePlay } from '../../state/play/commands.ts';
import type { Player, PlayState } from '../../state/play/player.ts';
import { ArtIcon, lookOfKey } from '../art/index.ts';
import { Button, IconButton, Keys } from '../kit/index.ts';
import { JAVELIN_ART } from './figures.ts';
import { HitPoints } from './HitPoints.tsx';

interface PlayerProps {
  readonly player: Player;
}

function Belongings({ player }: PlayerProps) {
  const { quest, moment } = player.useState();
  const { hasJavelin, treasures } = moment.scene;
  return (
    <ul className="play-belongings" aria-label="Belongings">
      <li>
        <ArtIcon art={JAVELIN_ART} size={20} />
        {hasJavelin ? 'Javelin in hand' : 'Javelin thrown'}
      </li>
      <li>
        <ArtIcon art={artOf(kitOf(quest.dungeon).kindOf(TREASURE))} size={20} />
        {counted(treasures, 'treasure')}
      </li>
      {moment.keys.map((key) => (
        <li key={key} title={keyName(quest.dungeon, key)}>
          <ArtIcon art={lookOfKey(quest.dungeon, key).key} size={20} />
          <span className={moment.keys.length > 2 ? 'visually-hidden' : undefined}>
            {keyName(quest.dungeon, key)}
          </span>
        </li>
      ))}
    </ul>
  );
}

export function PlayBar({ player, title }: PlayerProps & { readonly title: ReactNode }) {
  const { quest, moment, aim } = player.useState();
  const isOver = moment.scene.status !== 'playing';
  return (
    <header className="play-bar">
      {title}
      <HitPoints value={moment.scene.hitPoints} full={quest.hitPoints} />
      <Belongings player={player} />
      <Button
        icon={Crosshair}
        aria-pressed={aim !== null}
        aria-disabled={isOver || !moment.scene.hasJavelin}
        aria-keyshortcuts="J"
        onClick={() => (aim ? player.stopAiming() : player.useJavelin())}
      >
        Aim javelin
      </Button>
      <Button icon={Hourglass} aria-disabled={isOver} onClick={() => player.wait()}>
        Wait
      </Button>
      <IconButton
        label="Undo turn"
        shortcut="Z"
        icon={Undo2}
        aria-disabled={!moment.before}
        onClick={() => player.undo()}
      />
      <IconButton label="Restart" shortcut="R" icon={RotateCcw} onClick={() => player.restart()} />
      <IconButton label="Leave play" shortcut="Escape" icon={X} onClick={leavePlay} />
    </header>
  );
}

function promptFor({ quest, moment, aim }: PlayState): ReactNode {
  const { scene, room } = moment;
  if (aim) {
    const target = aim.targets[aim.chosen]!;
    const { kind } = scene.monsters.find((each) => each.isAlive && samePoint(each, target))!;
    return (
      <>
        Aiming at the {partyName(kind, kitOf(quest.dungeon))} ({aim.chosen + 1} of{' '}
        {aim.targets.length}). Arrows choose, <Keys shortcut="J" /> or a click throws,{' '}
        <Keys shortcut="Escape" /> cancels.
      </>
    );
  }
  const passage = doorBeyond(quest.dungeon, { ...scene.hero, room });
  if (passage) {
    const beyond = roomLabel(findRoom(quest.dungeon, passage.room));
    return (
      <>
        This door leads to {beyond}. Step outwards, click it or press <Keys shortcut="Enter" />.
      </>
    );
  }
  return quest.goal ? 'Reach the exit alive.' : 'This dungeon has no exit yet, so just explore.';
}

/** What the player can do now, or why the last input did nothing. */
export function PlayPrompt({ player }: PlayerProps) {
  const state = player.useState();
  const { refusal, moment } = state;
  return (
    <p className="play-prompt" role="status" data-refused={refusal !== null || undefined}>
      {refusal ?? (moment.scene.status === 'playing' && promptFor(state))}
    </p>
  );
}

export function PlayEnding({ player }: PlayerProps) {
  const { scene, turn, positions } = player.useState((state) => state.moment);
  if (scene.status === 'playing') return null;
  const hasWon = scene.status === 'won';
  const Icon = hasWon ? Trophy : Skull;
  const tally = [
    counted(turn, 'turn'),
    ...(hasWon ? [`${counted(scene.hitPoints, 'hit point')} left`] : []),
    counted(scene.treasures, 'treasure'),
    counted(positions.size, 'room'),
  ];
  return (
    <div className="play-ending floating" data-status={scene.status}>
      <Icon aria-hidden />
      <div role="alert">
        <h3>{hasWon ? 'You reached the exit' : 'You died'}</h3>
        <p className="muted">{tally.join(' · ')}</p>
      </div>
      {!hasWon && <Button onClick={() => player.undo()}>Take it back</Button>}
      <Button onClick={() => player.restart()}>Play again</Button>
      <Button variant="primary" onClick={leavePlay}>
        Back to editing
      </Button>
    </div>
  );
}
