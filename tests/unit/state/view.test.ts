import { expect, it } from 'vitest';
import { currentDungeon, openDocument, undo } from '../../../src/state/document.ts';
import { addRoomNearby } from '../../../src/state/dungeon/actions.ts';
import { currentRoom, openRoom } from '../../../src/state/view.ts';
import { threeRooms } from '../../support/dungeons.ts';

it('stays on the map when a new room takes the id of one that was undone from inside', () => {
  openDocument(threeRooms());
  addRoomNearby();
  const { id } = currentDungeon().rooms.at(-1);
  openRoom(id);
  undo();
  addRoomNearby();
  expect(currentDungeon().rooms.at(-1).id).toBe(id);
  expect(currentRoom()).toBeUndefined();
});
