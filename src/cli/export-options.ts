import { Option, type Command } from 'commander';
import { DEFAULT_SETTINGS, TILE_SIZES, withDefaults } from '../formats/exporter.ts';
import type { Exporter, ExportSettings } from '../formats/exporter.ts';
import { wholeNumberFrom } from './options.ts';

export interface ExportFlags {
  readonly players?: boolean;
  readonly grid?: boolean;
  readonly numbers?: boolean;
  readonly saveInk?: boolean;
  readonly tileSize?: number;
  readonly site?: string;
  readonly starter?: boolean;
}

const { tileSize, site } = DEFAULT_SETTINGS;

const OPTIONS: Record<keyof ExportSettings, Option> = {
  forPlayers: new Option('--players', 'pictures: hide enemies, traps and keys'),
  hasGrid: new Option('--grid', 'pictures: draw the grid'),
  hasNumbers: new Option('--numbers', 'pictures: number the rooms'),
  savesInk: new Option('--save-ink', 'pictures: white floors and pale walls, to print'),
  tileSize: new Option(
    '--tile-size <pixels>',
    `pictures: pixels a tile (default: ${tileSize})`,
  ).argParser(wholeNumberFrom(TILE_SIZES.least, TILE_SIZES.most)),
  site: new Option(
    '--site <address>',
    `share links: where the editor is served (default: ${site})`,
  ),
  withStarter: new Option('--starter', 'Godot: add a project in which the scene can be walked'),
};

const SETTINGS = Object.keys(OPTIONS) as (keyof ExportSettings)[];

const given = (flags: ExportFlags, setting: keyof ExportSettings) =>
  flags[OPTIONS[setting].attributeName() as keyof ExportFlags];

export function withExportOptions(command: Command): Command {
  for (const option of Object.values(OPTIONS)) command.addOption(option);
  return command;
}

export const settingsOf = (flags: ExportFlags): ExportSettings =>
  withDefaults(Object.fromEntries(SETTINGS.map((setting) => [setting, given(flags, setting)])));

/** A sentence for each flag that the format passes over. */
export function unusedFlags(
  flags: ExportFlags,
  { settings, label, isForPlayers }: Exporter,
): string[] {
  const heeded = isForPlayers ? [...settings, 'forPlayers'] : settings;
  return SETTINGS.filter(
    (setting) => given(flags, setting) !== undefined && !heeded.includes(setting),
  ).map((setting) => `${OPTIONS[setting].long} makes no difference to this format (${label}).`);
}
