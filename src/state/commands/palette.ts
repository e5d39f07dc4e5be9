import { Shapes } from 'lucide-react';
import { create } from 'zustand';
import { kitOf } from '../../model/kit.ts';
import { paletteOf } from '../../model/palette.ts';
import { WALL, type Kind, type Tile } from '../../model/tiles.ts';
import { currentDungeon, useDocument } from '../document.ts';
import { chooseTile, useTools } from '../tools/settings.ts';
import type { Command } from './command.ts';

const NUMBER_KEYS = 9;

export interface PaletteEntry {
  readonly kind: Kind;
  readonly command: Command;
}

const entryFor = (kind: Kind, index: number): PaletteEntry => ({
  kind,
  command: {
    id: `tile-${kind.char}`,
    label: kind.name,
    group: 'Tiles',
    scale: 'room',
    watches: [useTools],
    shortcuts: index < NUMBER_KEYS ? [String(index + 1)] : undefined,
    isActive: () => useTools.getState().tile === kind.char,
    run: () => chooseTile(kind.char),
  },
});

let entries: readonly PaletteEntry[] = [];

/** The dungeon's palette, and the tile in hand. The same list for as long as its kinds are the same. */
export function paletteEntries(): readonly PaletteEntry[] {
  const dungeon = currentDungeon();
  const kinds = [
    ...new Set([...paletteOf(dungeon), useTools.getState().tile].map(kitOf(dungeon).kindOf)),
  ];
  if (kinds.length !== entries.length || kinds.some((kind, at) => kind !== entries[at]!.kind))
    entries = kinds.map(entryFor);
  return entries;
}

// The kind in hand can be removed, undone, or left behind in another dungeon.
useDocument.subscribe(({ dungeon }) => {
  if (!kitOf(dungeon).has(useTools.getState().tile)) useTools.setState({ tile: WALL });
});

/** The kind that the dialog shows; null while it is closed. */
export const useKindsDialog = create<{ readonly tile: Tile | null }>(() => ({ tile: null }));

export const showKind = (tile: Tile | null): void => useKindsDialog.setState({ tile });

export const editKindsCommand: Command = {
  id: 'edit-kinds',
  label: 'Edit kinds',
  group: 'Tiles',
  scale: 'room',
  icon: Shapes,
  shortcuts: ['Shift+K'],
  run: () => showKind(useTools.getState().tile),
};
