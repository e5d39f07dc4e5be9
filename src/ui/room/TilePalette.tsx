import { Plus } from 'lucide-react';
import { useSyncExternalStore } from 'react';
import { artOf } from '../../model/kind-art.ts';
import { effectOf } from '../../model/kind-words.ts';
import {
  editKindsCommand,
  paletteEntries,
  showKind,
  useKindsDialog,
} from '../../state/commands/palette.ts';
import { useDocument, useKit } from '../../state/document.ts';
import { useTools } from '../../state/tools/settings.ts';
import { watch } from '../../state/watch.ts';
import { ArtIcon } from '../art/index.ts';
import { Button, CommandButton, onDemand, Popover, ToolRow, useMedia } from '../kit/index.ts';

const kinds = () => import('../kinds/index.ts');
const AddKind = onDemand(async () => (await kinds()).AddKind);
const KindsDialog = onDemand(
  async () => (await kinds()).KindsDialog,
  () => showKind(null),
);

/** The first kinds have a row each, unless fingers need the space. The rest share a grid. */
const LISTED = 6;
const COARSE_POINTER = matchMedia('(pointer: coarse)');

const onPaletteChange = (listener: () => void) => watch([useDocument, useTools], listener);

export function TilePalette() {
  const entries = useSyncExternalStore(onPaletteChange, paletteEntries);
  const chosen = useKit().kindOf(useTools((settings) => settings.tile));
  const listed = useMedia(COARSE_POINTER) ? 0 : LISTED;
  const isEditing = useKindsDialog(({ tile }) => tile !== null);
  return (
    <>
      {entries.slice(0, listed).map(({ kind, command }) => (
        <ToolRow key={kind.char} command={command} hint={effectOf(kind)}>
          <ArtIcon art={artOf(kind)} size={26} />
          <span className="tile-name">{kind.name}</span>
        </ToolRow>
      ))}
      <div className="tool-grid">
        {entries.slice(listed).map(({ kind, command }) => (
          <CommandButton
            key={kind.char}
            command={command}
            variant="quiet"
            side="right"
            aria-label={kind.name}
            hint={effectOf(kind)}
          >
            <ArtIcon art={artOf(kind)} size={26} />
          </CommandButton>
        ))}
      </div>
      <div className="palette-actions">
        <Popover
          label="Add a kind"
          trigger={
            <Button icon={Plus} aria-label="Add a kind">
              Add
            </Button>
          }
        >
          {(close) => <AddKind onDone={close} />}
        </Popover>
        <CommandButton
          command={editKindsCommand}
          aria-label={editKindsCommand.label}
          icon={undefined}
        >
          Edit
        </CommandButton>
      </div>
      <p className="tile-effect muted">
        <b>{chosen.name}.</b> {effectOf(chosen)}
      </p>
      {isEditing && <KindsDialog />}
    </>
  );
}
