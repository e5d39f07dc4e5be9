import { useEffect, useRef, useState, type ReactNode } from 'react';
import {
  isKindMeaning,
  kindMeaning,
  MEANINGS,
  partsOf,
  wordFor,
} from '../../formats/grid/meanings.ts';
import type { Meaning, Sprite } from '../../formats/grid/meanings.ts';
import type { PlacedSwatch } from '../../formats/services/importing.ts';
import type { Folder, InputFile } from '../../formats/source.ts';
import type { Art } from '../../model/art.ts';
import { artOf } from '../../model/kind-art.ts';
import { ROLE_WORDS } from '../../model/kind-words.ts';
import type { Kit } from '../../model/kit.ts';
import { EXIT_ART, keyLook, START_ART } from '../../model/marker-art.ts';
import { remembered } from '../../model/remembered.ts';
import { FLOOR, isBuiltIn, ROLES, WALL } from '../../model/tiles.ts';
import { counted } from '../../model/wording.ts';
import { ArtIcon } from '../art/index.ts';
import { Button, Select, type SelectOption } from '../kit/index.ts';

const AT_A_TIME = 60;
const SPRITE_PIXELS = 64;

const OPTIONS = MEANINGS.map((value) => ({
  value,
  label: wordFor(value).replace(/./, (first) => first.toUpperCase()),
  hint: value === 'ignore' ? 'What lies below it counts' : undefined,
}));

const kindNameOf = ({ meaning, name }: PlacedSwatch): string =>
  isKindMeaning(meaning) ? partsOf(meaning).name : name;

const commonMeanings = (swatch: PlacedSwatch): [string, Meaning][] => [
  ['Wall', WALL],
  ['Obstacle', kindMeaning('solid', kindNameOf(swatch))],
  ['Floor', FLOOR],
  ['Enemy', kindMeaning('enemy', kindNameOf(swatch))],
  ['Treasure', kindMeaning('treasure', kindNameOf(swatch))],
  ['Ignore', 'ignore'],
];

/** The usual meanings, then the tile as a kind of its own in each role. */
function optionsFor(swatch: PlacedSwatch): SelectOption<Meaning>[] {
  const called = kindNameOf(swatch);
  const own = ROLES.map((role) => ({
    value: kindMeaning(role, called),
    label: `${called} (${role})`,
    hint: ROLE_WORDS[role].effect,
  }));
  return [...OPTIONS, ...own.filter(({ value }) => !MEANINGS.includes(value))];
}

function artFor(meaning: Meaning, { all, kindOf }: Kit): Art | undefined {
  if (!isKindMeaning(meaning))
    return isBuiltIn(meaning) ? artOf(kindOf(meaning)) : MARKER_ART[meaning];
  const kind = all.findLast(({ role, name }) => kindMeaning(role, name) === meaning);
  return kind && artOf(kind);
}

const MARKER_ART: Partial<Record<Meaning, Art>> = {
  start: START_ART,
  exit: EXIT_ART,
  key: keyLook(0).key,
};

/** A file that is no image leaves its tiles without pictures. */
const bitmapOf = remembered(({ bytes }: InputFile) =>
  createImageBitmap(new Blob([bytes.slice()])).catch(() => null),
);

/** The tile as it looks in its own tileset. */
function SpritePicture({
  image,
  rect,
}: {
  readonly image: InputFile;
  readonly rect: Sprite['rect'];
}) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    void bitmapOf(image).then((bitmap) => {
      const context = canvas.current?.getContext('2d');
      if (!bitmap || !context) return;
      const whole = { x: 0, y: 0, width: bitmap.width, height: bitmap.height };
      const { x, y, width, height } = rect ?? whole;
      context.clearRect(0, 0, SPRITE_PIXELS, SPRITE_PIXELS);
      context.imageSmoothingEnabled = width > SPRITE_PIXELS;
      context.drawImage(bitmap, x, y, width, height, 0, 0, SPRITE_PIXELS, SPRITE_PIXELS);
    });
  }, [image, rect]);
  return <canvas ref={canvas} width={SPRITE_PIXELS} height={SPRITE_PIXELS} aria-hidden />;
}

interface SwatchListProps {
  readonly swatches: readonly PlacedSwatch[];
  /** Of the dungeon as it would be imported. */
  readonly kit: Kit;
  readonly folder: Folder;
  readonly onAssign: (id: string, meaning: Meaning) => void;
  /** The tile under the pointer or the focus, or null. */
  readonly onPoint: (id: string | null) => void;
  /** Takes the place of the line under the heading. */
  readonly hint?: ReactNode;
  /** Gives each tile a button for each common meaning. */
  readonly hasButtons?: boolean;
}

export function SwatchList(props: SwatchListProps) {
  const { swatches, kit, folder, onAssign, onPoint, hint, hasButtons } = props;
  const [shown, setShown] = useState(AT_A_TIME);
  const imageOf = ({ sprite }: PlacedSwatch) => sprite && folder.find(sprite.path);
  const lacksPictures = swatches.some((swatch) => swatch.sprite && !imageOf(swatch));
  return (
    <section className="swatches" aria-label="What the tiles mean">
      <h3 className="section-title">What the tiles mean</h3>
      {hint ?? (
        <p className="muted">
          Point at a tile to see where it is.
          {lacksPictures && ' Open the tileset’s picture with the map to see how it looks.'}
        </p>
      )}
      <ul onPointerLeave={() => onPoint(null)}>
        {swatches.slice(0, shown).map((swatch) => {
          const { id, label, count, meaning, isGuess } = swatch;
          const image = imageOf(swatch);
          const art = artFor(meaning, kit);
          return (
            <li
              key={id}
              onPointerEnter={() => onPoint(id)}
              onKeyUp={({ key }) => key === 'Tab' && onPoint(id)}
            >
              {image && <SpritePicture image={image} rect={swatch.sprite?.rect} />}
              <span className="swatch-name">
                {label}
                <small className="muted">
                  {counted(count, 'cell')}
                  {isGuess && ', guessed'}
                </small>
              </span>
              {art && <ArtIcon art={art} />}
              <Select
                label={label}
                hideLabel
                value={meaning}
                options={optionsFor(swatch)}
                onChange={(chosen) => onAssign(id, chosen)}
              />
              {hasButtons && (
                <div className="swatch-buttons" role="group" aria-label={`Make ${label}`}>
                  {commonMeanings(swatch).map(([word, each]) => (
                    <Button
                      key={word}
                      aria-pressed={each === meaning}
                      onClick={() => onAssign(id, each)}
                    >
                      {word}
                    </Button>
                  ))}
                </div>
              )}
            </li>
          );
        })}
        {swatches.length > shown && (
          <li>
            <Button onClick={() => setShown(shown + AT_A_TIME)}>
              Show more ({swatches.length - shown} left)
            </Button>
          </li>
        )}
      </ul>
    </section>
  );
}
