import type { DungeonPlaytest, playtestDungeon } from '../../game/dungeon-playtest.ts';
import { findRoom, type Dungeon } from '../../model/dungeon.ts';
import { kindRules, kitOf } from '../../model/kit.ts';
import { roomLabel } from '../../model/labels.ts';
import { counted } from '../../model/wording.ts';
import { currentDungeon } from '../document.ts';
import { notify } from '../notices.ts';
import { chooseFollow, useFollow } from '../suggestions/follow-setting.ts';
import { steer } from '../suggestions/room.ts';
import { openRoom } from '../view.ts';
import { inTurns } from '../workers/consultant.ts';
import { usePlaytest } from './playtest.ts';

const FAILURE = 'The personas could not play this dungeon. The next edit tries again.';

const ask = inTurns<typeof playtestDungeon>(
  () => new Worker(new URL('../../../workers/playtest.ts', import.meta.url), { type: 'module' }),
);

/** Has the personas play in a worker. Returns the withdrawal. */
export const startPlaytest = (dungeon: Dungeon, hitPoints: number): (() => void) =>
  ask<DungeonPlaytest | string>(
    (play) => play({ ...dungeon, ...kindRules(dungeon) }, hitPoints),
    (playtest) => usePlaytest.setState({ playtest: playtest ?? FAILURE }),
  );

/** Opens a room with suggestions that hold half its enemies. */
export function easeRoom(roomId: string): void {
  const dungeon = currentDungeon();
  const room = findRoom(dungeon, roomId);
  if (!room) return;
  const enemies = kitOf(dungeon).count(room.rows, 'enemy');
  openRoom(roomId);
  if (enemies === 0) return;
  const fewer = Math.floor(enemies / 2);
  if (useFollow.getState().follow !== 'style') chooseFollow('style');
  steer({ enemies: fewer });
  notify(
    `Suggestions for ${roomLabel(room)} now hold ${counted(fewer, 'enemy', 'enemies')} in place of ${enemies}.`,
  );
}
