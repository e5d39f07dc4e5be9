import { Redo2, Undo2 } from 'lucide-react';
import { findRoom, markersIn, sameSpot, type Dungeon } from '../../model/dungeon.ts';
import { roomLabel } from '../../model/labels.ts';
import { currentDungeon, redo, undo, useDocument } from '../document.ts';
import { cancelDungeonTool, isDragActive } from '../dungeon/tools/active-tool.ts';
import { dismissNotice, notify } from '../notices.ts';
import { cancelTool, isGestureActive } from '../tools/active-gesture.ts';
import { currentRoom, openRoom, useView } from '../view.ts';
import type { Command } from './command.ts';

let lastNotice = 0;

function looksTheSame(before: Dungeon, after: Dungeon, roomId: string): boolean {
  const [old, room] = [findRoom(before, roomId), findRoom(after, roomId)];
  const [oldMarkers, markers] = [markersIn(before, roomId), markersIn(after, roomId)];
  return (
    old?.rows === room?.rows &&
    old?.locked === room?.locked &&
    oldMarkers.length === markers.length &&
    oldMarkers.every((marker, index) => sameSpot(marker, markers[index] ?? null))
  );
}

/** One history covers every room, so a step may land out of sight. Then it says where. */
function step(verb: string, label: string | undefined, travel: () => void): void {
  if (isGestureActive()) return cancelTool();
  if (isDragActive()) return cancelDungeonTool();
  const before = currentDungeon();
  travel();
  dismissNotice(lastNotice);
  const [after, room] = [currentDungeon(), currentRoom()];
  if (!room) return;
  useView.setState({ selection: null });
  if (!looksTheSame(before, after, room.id)) return;
  const [changed, ...more] = after.rooms.filter((each) => findRoom(before, each.id) !== each);
  const place = more.length === 0 ? changed : undefined;
  lastNotice = notify(`${verb} “${label}” in ${place ? roomLabel(place) : 'the dungeon'}.`, {
    action: place === room ? undefined : { label: 'Show', run: () => openRoom(place?.id ?? null) },
  });
}

export const undoCommand: Command = {
  id: 'undo',
  label: 'Undo',
  group: 'General',
  icon: Undo2,
  shortcuts: ['Mod+Z'],
  repeats: true,
  isAvailable: () => useDocument.getState().past.length > 0,
  run: () => step('Undid', useDocument.getState().past.at(-1)?.label, undo),
};

export const redoCommand: Command = {
  id: 'redo',
  label: 'Redo',
  group: 'General',
  icon: Redo2,
  shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
  repeats: true,
  isAvailable: () => useDocument.getState().future.length > 0,
  run: () => step('Redid', useDocument.getState().future.at(-1)?.label, redo),
};
