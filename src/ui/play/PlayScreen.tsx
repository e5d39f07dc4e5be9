import { Dialog } from 'radix-ui';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { EAST, NORTH, SOUTH, WEST } from '../../game/actions.ts';
import { findRoom } from '../../model/dungeon.ts';
import { roomLabel } from '../../model/labels.ts';
import { shortcutsOf } from '../../state/commands/shortcuts.ts';
import { notify } from '../../state/notices.ts';
import { leavePlay, type PlayScope } from '../../state/play/commands.ts';
import { Player } from '../../state/play/player.ts';
import { PlayBar, PlayEnding, PlayPrompt } from './PlayBar.tsx';
import { PlayJournal } from './PlayJournal.tsx';
import { settingOf } from './play-setting.ts';
import { SceneCanvas } from './SceneCanvas.tsx';
import './play.css';

const SMALLEST_TILE = 28;

const MOVES: Readonly<Record<string, number>> = {
  ArrowUp: NORTH,
  ArrowRight: EAST,
  ArrowDown: SOUTH,
  ArrowLeft: WEST,
  W: NORTH,
  D: EAST,
  S: SOUTH,
  A: WEST,
};

function actionFor(key: string, player: Player): (() => void) | undefined {
  const { aim, moment } = player.useState.getState();
  const direction = MOVES[key];
  if (direction !== undefined)
    return aim
      ? () => player.shiftAim(direction === EAST || direction === SOUTH ? 1 : -1)
      : () => player.move(direction);
  const isOver = moment.scene.status !== 'playing';
  return {
    Space: () => (aim ? player.useJavelin() : player.wait()),
    Enter: () => (isOver ? leavePlay() : aim ? player.useJavelin() : player.useDoor()),
    J: () => player.useJavelin(),
    Z: () => player.undo(),
    'Mod+Z': () => player.undo(),
    Backspace: () => player.undo(),
    R: () => player.restart(),
    Q: leavePlay,
  }[key];
}

const REPEATING = /^(Arrow|[WASDZ]$|Mod\+Z|Backspace)/;

function handleKey(event: KeyboardEvent, player: Player): void {
  const [key = ''] = shortcutsOf(event.nativeEvent);
  const isOn = (selector: string) =>
    event.target instanceof Element && event.target.matches(selector);
  if (isOn('input') || (isOn('button') && (key === 'Space' || key === 'Enter'))) return;
  const action = actionFor(key, player);
  if (!action) return;
  event.preventDefault();
  if (!event.repeat || REPEATING.test(key)) action();
}

function Game({ player }: { readonly player: Player }) {
  const { quest, moment, aim } = player.useState();
  const { scene, before, room } = moment;
  const setting = useMemo(() => settingOf(quest, moment, aim), [quest, moment, aim]);
  const board = useRef<HTMLDivElement>(null);
  const [opener] = useState(() => document.activeElement);
  const roomName = roomLabel(findRoom(quest.dungeon, room));
  useEffect(() => () => player.halt(), [player]);

  function focusBoard(): void {
    board.current?.focus({ focusVisible: false });
  }

  return (
    <Dialog.Content
      className="play"
      aria-describedby={undefined}
      onKeyDown={(event) => handleKey(event, player)}
      onClick={({ target }) =>
        target instanceof Element && target.closest('button') && focusBoard()
      }
      onEscapeKeyDown={(event) => {
        if (!aim) return;
        event.preventDefault();
        player.stopAiming();
      }}
      onOpenAutoFocus={(event) => {
        event.preventDefault();
        focusBoard();
      }}
      onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
      onInteractOutside={(event) => event.preventDefault()}
    >
      <PlayBar player={player} title={<Dialog.Title>Playing {roomName}</Dialog.Title>} />
      <div className="play-stage">
        <SceneCanvas
          ref={board}
          className="play-board"
          role="application"
          aria-label="Game board"
          aria-description="Arrow keys move and attack, Space waits, J aims the javelin, Z undoes a turn."
          tabIndex={0}
          data-hero={`${scene.hero.x},${scene.hero.y}`}
          data-aiming={aim !== null || undefined}
          scene={scene}
          previous={before?.room === room ? before.scene : undefined}
          setting={setting}
          smallestTile={SMALLEST_TILE}
          onTileDown={(tile) => player.choose(tile)}
          onTileHover={(tile) => player.aimAt(tile)}
        />
        <PlayPrompt player={player} />
        <PlayEnding player={player} />
      </div>
      <PlayJournal player={player} onDone={focusBoard} />
    </Dialog.Content>
  );
}

export function PlayScreen({ scope }: { readonly scope: PlayScope }) {
  const [player] = useState(() => Player.of(scope));
  useEffect(() => {
    if (player) return;
    notify('There is no open tile to start on.', { tone: 'warning' });
    leavePlay();
  }, [player]);
  return (
    player && (
      <Dialog.Root open onOpenChange={leavePlay}>
        <Dialog.Portal>
          <Game player={player} />
        </Dialog.Portal>
      </Dialog.Root>
    )
  );
}
