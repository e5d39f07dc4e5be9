import { TILE_KINDS } from '../../model/tiles.ts';
import { paletteEntries } from '../../state/commands/tools.ts';
import { useTools } from '../../state/tools/settings.ts';
import { ArtIcon } from '../art/index.ts';
import { CommandButton } from '../kit/index.ts';

/** The tiles that every room needs have a row each. The rest share a grid. */
const LISTED = 6;

export function TilePalette() {
  const { name, effect } = TILE_KINDS[useTools((settings) => settings.tile)];
  const buttons = paletteEntries.map(({ tile, command }, index) => (
    <CommandButton
      key={tile}
      command={command}
      variant="quiet"
      side="right"
      className="tile-button"
      hint={TILE_KINDS[tile].effect}
    >
      <ArtIcon art={TILE_KINDS[tile].art} size={26} />
      <span className={index < LISTED ? undefined : 'visually-hidden'}>{command.label}</span>
      {index < LISTED && <kbd aria-hidden>{command.shortcuts?.[0]}</kbd>}
    </CommandButton>
  ));
  return (
    <>
      <div className="tool-list">{buttons.slice(0, LISTED)}</div>
      <div className="tool-grid">{buttons.slice(LISTED)}</div>
      <p className="tile-effect muted">
        <b>{name}.</b> {effect}
      </p>
    </>
  );
}
