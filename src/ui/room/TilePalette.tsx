import { artOf } from '../../model/kind-art.ts';
import { effectOf } from '../../model/kind-words.ts';
import { BUILT_IN_KIT } from '../../model/kit.ts';
import { paletteEntries } from '../../state/commands/tools.ts';
import { useTools } from '../../state/tools/settings.ts';
import { ArtIcon } from '../art/index.ts';
import { CommandButton, ToolRow, useMedia } from '../kit/index.ts';

/** The tiles that every room needs have a row each, unless fingers need the space. The rest share a grid. */
const LISTED = 6;
const COARSE_POINTER = matchMedia('(pointer: coarse)');

export function TilePalette() {
  const kind = BUILT_IN_KIT.kindOf(useTools((settings) => settings.tile));
  const listed = useMedia(COARSE_POINTER) ? 0 : LISTED;
  return (
    <>
      {paletteEntries.slice(0, listed).map(({ tile, command }) => (
        <ToolRow key={tile} command={command} hint={effectOf(BUILT_IN_KIT.kindOf(tile))}>
          <ArtIcon art={artOf(BUILT_IN_KIT.kindOf(tile))} size={26} />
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
            hint={effectOf(BUILT_IN_KIT.kindOf(tile))}
          >
            <ArtIcon art={artOf(BUILT_IN_KIT.kindOf(tile))} size={26} />
          </CommandButton>
        ))}
      </div>
      <p className="tile-effect muted">
        <b>{kind.name}.</b> {effectOf(kind)}
      </p>
    </>
  );
}
