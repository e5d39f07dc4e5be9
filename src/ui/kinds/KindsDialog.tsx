import { ArrowDown, ArrowUp, Download, Plus, Trash2, Upload } from 'lucide-react';
import { useState } from 'react';
import type { Dungeon } from '../../model/dungeon.ts';
import { countKind, moveInPalette, removeKind } from '../../model/edit-kinds.ts';
import { artOf } from '../../model/kind-art.ts';
import { ROLE_WORDS } from '../../model/kind-words.ts';
import { kitOf } from '../../model/kit.ts';
import { FIXED_TILES, paletteOf } from '../../model/palette.ts';
import { DOOR, FLOOR, VOID, WALL, type Kind, type Tile } from '../../model/tiles.ts';
import { counted } from '../../model/wording.ts';
import { showKind, useKindsDialog } from '../../state/commands/palette.ts';
import { commit, useDocument } from '../../state/document.ts';
import { loadKit, saveKit } from '../../state/kinds/kit-files.ts';
import { attempt } from '../../state/tools/explain.ts';
import { ArtIcon } from '../art/index.ts';
import { Button, Dialog, FileButton, IconButton, Popover, Select } from '../kit/index.ts';
import { AddKind } from './AddKind.tsx';
import { KindForm } from './KindForm.tsx';

interface KindProps {
  readonly dungeon: Dungeon;
  readonly kind: Kind;
}

function remove({ char, name }: Kind, successor: Tile): void {
  if (attempt(`Remove ${name.toLowerCase()}`, (dungeon) => removeKind(dungeon, char, successor)))
    showKind(successor);
}

/** Asks what the tiles of a kind that is in use become. */
function RemoveKind({ dungeon, kind, onClose }: KindProps & { readonly onClose: () => void }) {
  const { kindOf, isOpen } = kitOf(dungeon);
  const others = paletteOf(dungeon)
    .filter((tile) => ![kind.char, DOOR, VOID].includes(tile))
    .map(kindOf);
  const [successor, setSuccessor] = useState(
    others.find(({ role }) => role === kind.role)?.char ?? (isOpen(kind.char) ? FLOOR : WALL),
  );
  function confirm(): void {
    onClose();
    remove(kind, successor);
  }
  return (
    <Dialog
      title={`Remove ${kind.name}`}
      description={`The dungeon has ${counted(countKind(dungeon, kind.char), 'tile')} of it.`}
      width={380}
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" onClick={confirm}>
            Replace and remove
          </Button>
        </>
      }
    >
      <Select
        label="It becomes"
        value={successor}
        options={others.map(({ char, name }) => ({ value: char, label: name }))}
        onChange={setSuccessor}
      />
    </Dialog>
  );
}

function KindList({ dungeon, kind: shown }: KindProps) {
  const [isRemoving, setRemoving] = useState(false);
  const tiles = paletteOf(dungeon);
  const at = tiles.indexOf(shown.char);
  const move = (by: number) =>
    commit('Reorder kinds', (before) => moveInPalette(before, shown.char, by));
  const isFixed = FIXED_TILES.includes(shown.char);
  function askToRemove(): void {
    if (countKind(dungeon, shown.char) > 0 && !isFixed) setRemoving(true);
    else remove(shown, FLOOR);
  }
  return (
    <div className="kind-list">
      <div role="group" aria-label="Kinds">
        {[...new Set([...tiles, shown.char])].map(kitOf(dungeon).kindOf).map((kind) => (
          <Button
            key={kind.char}
            variant="quiet"
            aria-pressed={kind === shown}
            onClick={() => showKind(kind.char)}
          >
            <ArtIcon art={artOf(kind)} />
            <span className="tile-name">{kind.name}</span>
            {kind.char !== VOID && kind.name !== ROLE_WORDS[kind.role].name && (
              <span className="muted">{kind.role}</span>
            )}
          </Button>
        ))}
      </div>
      <div className="kind-row">
        <Popover label="Add a kind" trigger={<Button icon={Plus}>Add</Button>}>
          {(close) => <AddKind onDone={close} />}
        </Popover>
        <IconButton
          label="Move up"
          icon={ArrowUp}
          aria-disabled={at <= 0}
          onClick={() => move(-1)}
        />
        <IconButton
          label="Move down"
          icon={ArrowDown}
          aria-disabled={at < 0 || at === tiles.length - 1}
          onClick={() => move(1)}
        />
        <IconButton
          label="Remove kind"
          icon={Trash2}
          aria-disabled={isFixed}
          onClick={askToRemove}
        />
      </div>
      {isRemoving && (
        <RemoveKind dungeon={dungeon} kind={shown} onClose={() => setRemoving(false)} />
      )}
    </div>
  );
}

export function KindsDialog() {
  const dungeon = useDocument((state) => state.dungeon);
  const kind = kitOf(dungeon).kindOf(useKindsDialog(({ tile }) => tile) ?? FLOOR);
  const close = () => showKind(null);
  return (
    <Dialog
      title="Kinds"
      description="The terrain and things of your game. Checks and suggestions go by each kind’s role."
      width={800}
      onClose={close}
      footer={
        <>
          <FileButton
            icon={Upload}
            accept=".json"
            title="Take the kinds and art of a kit file, or of another dungeon’s file"
            onFile={(file) => void loadKit(file)}
          >
            Load kit
          </FileButton>
          <Button
            icon={Download}
            className="kit-save"
            disabled={!dungeon.kinds && !dungeon.art}
            onClick={saveKit}
          >
            Save kit
          </Button>
          <Button variant="primary" onClick={close}>
            Done
          </Button>
        </>
      }
    >
      <div className="kinds">
        <KindList dungeon={dungeon} kind={kind} />
        <KindForm key={kitOf(dungeon).all.indexOf(kind)} kind={kind} />
      </div>
    </Dialog>
  );
}
