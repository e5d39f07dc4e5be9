import { TILE_KINDS } from '../../model/tiles.ts';
import { paletteEntries } from '../../state/commands/tools.ts';
import { useTools } from '../../state/tools/settings.ts';
import { ArtIcon } from '../art/index.ts';
import { CommandButton, ToolRow, useMedia } from '../kit/index.ts';

/** The tiles that every room needs have a row each, unless fingers need the space. The rest share a grid. */
const LISTED = 6;
const COARSE_POINTER = matchMedia('(pointer: coarse)');

export function TilePalette() {
  const { name, effect } = TILE_KINDS[useTools((settings) => settings.tile)];
  const listed = useMedia(COARSE_POINTER) ? 0 : LISTED;
  return (
    <>
      {paletteEntries.slice(0, listed).map(({ tile, command }) => (
        <ToolRow key={tile} command={command} hint={TILE_KINDS[tile].effect}>
          <ArtIcon art={TILE_KINDS[tile].art} size={26} />
          {command.label}
        </ToolRow>
      ))}
      <div className="tool-grid">
        {paletteEntries.slice(listed).map(({ tile, command }) => (
          <CommandButton
            key={tile}
            command={command}
            variant="quiet"
            side="right"
            aria-label={command.label}
            hint={TILE_KINDS[tile].effect}
          >
            <ArtIcon art={TILE_KINDS[tile].art} size={26} />
          </CommandButton>
        ))}
      </div>
      <p className="tile-effect muted">
        <b>{name}.</b> {effect}
      </p>
    </>
  );
}
