import { ImagePlus, X } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, useRef } from 'react';
import { ART_PALETTES, cssColour } from '../../model/art.ts';
import { changeKind, renameKind } from '../../model/edit-kinds.ts';
import { artOf, usualLook } from '../../model/kind-art.ts';
import { effectOf, ROLE_WORDS } from '../../model/kind-words.ts';
import { kitOf } from '../../model/kit.ts';
import { SYMBOLS } from '../../model/symbols.ts';
import { isBuiltIn, MONSTERS, ROLES, VOID, type Kind, type Tile } from '../../model/tiles.ts';
import { MAX_DANGER } from '../../model/validate-kinds.ts';
import { showKind, useKindsDialog } from '../../state/commands/palette.ts';
import { commit, currentDungeon } from '../../state/document.ts';
import { pictureFrom } from '../../state/kinds/picture.ts';
import { attempt } from '../../state/tools/explain.ts';
import { useTools } from '../../state/tools/settings.ts';
import { ArtIcon } from '../art/index.ts';
import { Button, FileButton, NameField, NumberField, Select } from '../kit/index.ts';
import { PropertyList } from './PropertyList.tsx';

const capitalised = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

const ROLE_OPTIONS = ROLES.map((role) => ({
  value: role,
  label: ROLE_WORDS[role].name,
  hint: ROLE_WORDS[role].effect,
}));
const MONSTER_OPTIONS = MONSTERS.map((monster) => ({
  value: monster,
  label: capitalised(monster),
}));

interface FormProps {
  readonly kind: Kind;
  /** A field set to undefined is taken away. */
  readonly change: (fields: Partial<Kind>) => void;
}

/** React's change event comes at every move of the picker; the browser's own comes once, when it closes. */
function ColourField({ kind, change }: FormProps) {
  const input = useRef<HTMLInputElement>(null);
  const colour = kind.colour ?? cssColour(ART_PALETTES.light, artOf(kind)[0].fill ?? 'floor');
  const settle = useEffectEvent(() => change({ colour: input.current!.value }));
  useEffect(() => {
    const listening = new AbortController();
    input.current!.value = colour;
    input.current!.addEventListener('change', () => settle(), { signal: listening.signal });
    return () => listening.abort();
  }, [colour]);
  return (
    <label className="field">
      <span className="field-label">Colour</span>
      <input ref={input} type="color" className="input colour-field" />
    </label>
  );
}

function Look({ kind, change }: FormProps) {
  const { role } = kind;
  const colour = kind.colour ?? usualLook(kind).colour;
  const samples = useMemo(
    () => Object.keys(SYMBOLS).map((symbol) => ({ char: '?', name: symbol, role, colour, symbol })),
    [role, colour],
  );
  async function takePicture(file: File): Promise<void> {
    const picture = await pictureFrom(file);
    if (picture) change({ picture });
  }
  return (
    <>
      <h3 className="section-title">Look</h3>
      <div className="kind-row">
        <ColourField kind={kind} change={change} />
        <FileButton icon={ImagePlus} accept="image/*" onFile={(file) => void takePicture(file)}>
          Use a picture
        </FileButton>
        {(kind.picture ?? kind.symbol ?? kind.colour) && (
          <Button
            variant="quiet"
            icon={X}
            onClick={() => change({ picture: undefined, symbol: undefined, colour: undefined })}
          >
            Reset look
          </Button>
        )}
      </div>
      <div className="symbol-grid" role="group" aria-label="Symbol">
        {samples.map((sample) => (
          <Button
            key={sample.symbol}
            variant="quiet"
            aria-label={capitalised(sample.symbol)}
            title={capitalised(sample.symbol)}
            aria-pressed={!kind.picture && kind.symbol === sample.symbol}
            onClick={() => change({ symbol: sample.symbol, picture: undefined })}
          >
            <ArtIcon art={artOf(sample)} />
          </Button>
        ))}
      </div>
    </>
  );
}

function rename(old: Tile, name: string): void {
  const { dungeon, tile } = renameKind(currentDungeon(), old, name);
  const isInHand = useTools.getState().tile === old;
  commit('Rename kind', () => dungeon);
  if (isInHand) useTools.setState({ tile });
  if (useKindsDialog.getState().tile === old) showKind(tile);
}

export function KindForm({ kind }: { readonly kind: Kind }) {
  const { char, name, role, danger = 1, playsAs = 'goblin' } = kind;
  const change: FormProps['change'] = (fields) =>
    attempt(`Change ${name.toLowerCase()}`, (dungeon) => {
      const changed = Object.entries({ ...kitOf(dungeon).kindOf(char), ...fields });
      return changeKind(
        dungeon,
        Object.fromEntries(changed.filter(([, value]) => value !== undefined)) as unknown as Kind,
      );
    });
  if (char === VOID) return <p className="muted">{effectOf(kind)} It has no look or properties.</p>;
  return (
    <div className="form">
      <div className="kind-row">
        <ArtIcon art={artOf(kind)} size={40} />
        <NameField
          label="Name"
          className="kind-name"
          name={name}
          autoFocus={name.startsWith('New ')}
          onRename={(wanted) => wanted !== name && rename(char, wanted)}
        />
        <Select
          label="Role"
          opensOnKeys
          disabled={isBuiltIn(char)}
          value={role}
          options={ROLE_OPTIONS}
          onChange={(chosen) => change({ role: chosen })}
        />
      </div>
      {role === 'enemy' && (
        <div className="kind-row">
          <NumberField
            label="Danger"
            value={danger}
            min={0}
            max={MAX_DANGER}
            step={0.5}
            onChange={(value) => change({ danger: value })}
          />
          {!isBuiltIn(char) && (
            <Select
              label="Plays as"
              value={playsAs}
              options={MONSTER_OPTIONS}
              onChange={(monster) => change({ playsAs: monster })}
            />
          )}
        </div>
      )}
      <p className="muted">
        {effectOf(kind)} In files it is <code>{char}</code>.
      </p>
      <Look kind={kind} change={change} />
      <PropertyList
        kind={kind}
        onChange={(properties) =>
          change({ properties: properties.length > 0 ? properties : undefined })
        }
      />
    </div>
  );
}
