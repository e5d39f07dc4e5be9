import { levelOfRoom } from '../game/course.ts';
import { InputError } from '../model/input-error.ts';
import { asOneFile, leftOut, type Exporter } from './exporter.ts';
import { writeMiniDungeons } from './minidungeons.ts';

export const miniDungeonsExporter: Exporter = {
  id: 'minidungeons',
  label: 'MiniDungeons level',
  purpose: 'One room, for that game',
  extensions: ['.md2.txt', '.md2'],
  settings: [],
  prepare(dungeon) {
    const [room, ...others] = dungeon.rooms;
    if (!room || others.length > 0)
      throw new InputError('A MiniDungeons level is a single room. Choose the one to export.');
    const text = writeMiniDungeons(levelOfRoom(dungeon, room));
    const notes = [
      'Doors become floor and void becomes wall. Without a start or an exit, doors stand in for them.',
      ...leftOut(dungeon, ['the start', 'the exit']),
    ];
    return { preview: text, notes, files: asOneFile(() => text) };
  },
};
