import { Trash2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { artOfSheets, guessLayout, sheetChoiceOf } from '../../../formats/art/from-sheet.ts';
import type { SheetChoice } from '../../../formats/art/from-sheet.ts';
import { isRefusal, orRefusal } from '../../../formats/refusals.ts';
import { withArt, type ArtPicture, type Artwork } from '../../../model/artwork.ts';
import type { Dungeon } from '../../../model/dungeon.ts';
import { sizeOf } from '../../../model/grid.ts';
import { kitOf } from '../../../model/kit.ts';
import { grown } from '../../../model/rects.ts';
import { MAX_ART_MEGABYTES, MAX_CELL_SIDE, MAX_PICTURE_SIDE } from '../../../model/validate-art.ts';
import { counted } from '../../../model/wording.ts';
import { closeArtDialog, useArtView } from '../../../state/commands/art.ts';
import { commit, useDocument } from '../../../state/document.ts';
import { readSheet } from '../../../state/kinds/sheet-file.ts';
import { currentRoom } from '../../../state/view.ts';
import { Button, Dialog, NumberField } from '../../kit/index.ts';
import { drawRoom } from '../draw-room.ts';
import { FittedCanvas } from '../FittedCanvas.tsx';
import { SheetFields } from './SheetFields.tsx';
import './art-dialog.css';

const SOURCE_WORDS = {
  learnt: 'New cells are learnt from what you painted',
  none: 'Kept as you painted it; new cells stay empty',
  wang: 'New cells follow your Wang set',
  rules: 'Follows your auto-layer rules',
  sheet: 'Follows a sheet',
};
/** For a dungeon that has no room yet. */
const SAMPLE_ROWS = ['.......', '.##..#.', '.##..#.', '.....#.', '.......'];

function apply(label: string, art: Artwork | undefined): void {
  commit(label, (dungeon) => withArt(dungeon, art));
  useArtView.setState({ showsArt: true, isDialogOpen: false });
}

function Preview({ dungeon }: { readonly dungeon: Dungeon }) {
  const room = currentRoom() ?? dungeon.rooms[0];
  const rows = room?.rows ?? SAMPLE_ROWS;
  const drawing = { kit: kitOf(dungeon), ground: room?.ground, place: { dungeon, room } };
  return (
    <div className="art-preview" role="img" aria-label="Your room in this art">
      <FittedCanvas
        content={grown({ x: 0, y: 0, ...sizeOf(rows) }, 1)}
        margin={8}
        zoomFor={(fit) => (fit > 4 ? Math.floor(fit) : fit)}
        draw={({ context, palette }) =>
          drawRoom(context, rows, { ...drawing, palette: { ...palette, showsArt: true } })
        }
      />
    </div>
  );
}

const RemoveArt = () => (
  <Button icon={Trash2} className="art-remove" onClick={() => apply('Remove art', undefined)}>
    Remove art
  </Button>
);

/** Art that came with a map is changed in the author's own editor, so it is only described. */
function MapArt({ dungeon, art }: { readonly dungeon: Dungeon; readonly art: Artwork }) {
  return (
    <Dialog
      title="Art"
      description={`From your map: ${counted(art.pictures.length, 'picture')}, at ${art.cell.width} × ${art.cell.height} pixels a tile.`}
      width={860}
      onClose={closeArtDialog}
      footer={
        <>
          <RemoveArt />
          <Button variant="primary" onClick={closeArtDialog}>
            Done
          </Button>
        </>
      }
    >
      <div className="art-dialog">
        <div className="art-fields" tabIndex={0} role="group" aria-label="Layers">
          <dl>
            {art.layers.toReversed().map(({ id, name, source }) => (
              <div key={id}>
                <dt>{name}</dt>
                <dd className="muted">{SOURCE_WORDS[source.type]}.</dd>
              </div>
            ))}
          </dl>
          <p className="muted">
            Without its art, the dungeon also forgets where its rooms lie in your map.
          </p>
        </div>
        <Preview dungeon={dungeon} />
      </div>
    </Dialog>
  );
}

/** The first sheet settles the tile size. Floors are most often a single tile. */
function withSheet(choice: SheetChoice, draws: 'wall' | 'floor', picture: ArtPicture): SheetChoice {
  const other = choice[draws === 'wall' ? 'floor' : 'wall'];
  const guess = guessLayout(picture);
  const tileSize = other ? choice.tileSize : guess.tileSize;
  const layout =
    tileSize === guess.tileSize && !(other && draws === 'floor') ? guess.layout : 'single';
  return { ...choice, tileSize, [draws]: { picture, layout, x: 0, y: 0, margin: 0, spacing: 0 } };
}

function SheetArt({ dungeon, first }: { readonly dungeon: Dungeon; readonly first: SheetChoice }) {
  const [choice, setChoice] = useState(first);
  const [fileFault, setFileFault] = useState<string | null>(null);
  const outcome = useMemo(
    () => ((choice.wall ?? choice.floor) ? orRefusal(() => artOfSheets(choice)) : undefined),
    [choice],
  );
  const art = outcome && !isRefusal(outcome) ? outcome : undefined;
  const fault = fileFault ?? (outcome && isRefusal(outcome) ? outcome.refusal : null);

  function change(next: (old: SheetChoice) => SheetChoice): void {
    setFileFault(null);
    setChoice(next);
  }
  async function take(draws: 'wall' | 'floor', file: File): Promise<void> {
    const picture = await readSheet(file);
    if (isRefusal(picture)) setFileFault(picture.refusal);
    else change((old) => withSheet(old, draws, picture));
  }
  return (
    <Dialog
      title="Art"
      description={`Draw this dungeon with your own tile sheets, of up to ${MAX_PICTURE_SIDE} pixels a side and ${MAX_ART_MEGABYTES} MB.`}
      width={980}
      onClose={closeArtDialog}
      footer={
        <>
          {dungeon.art && <RemoveArt />}
          <Button onClick={closeArtDialog}>Cancel</Button>
          <Button variant="primary" disabled={!art} onClick={() => apply('Change art', art)}>
            Use this art
          </Button>
        </>
      }
    >
      <div className="art-dialog">
        <div className="art-fields">
          <NumberField
            label="Tile size in pixels"
            value={choice.tileSize}
            min={2}
            max={MAX_CELL_SIDE}
            isLive
            onChange={(tileSize) => change((old) => ({ ...old, tileSize }))}
          />
          {(['wall', 'floor'] as const).map((draws) => (
            <SheetFields
              key={draws}
              draws={draws}
              choice={choice}
              onFile={(file) => void take(draws, file)}
              onChange={(part) => change((old) => ({ ...old, [draws]: part }))}
            />
          ))}
        </div>
        <div className="art-outcome">
          <Preview dungeon={{ ...dungeon, art }} />
          <p role="status" className={fault ? 'is-problem' : 'muted'}>
            {fault
              ? `${fault[0]!.toUpperCase()}${fault.slice(1)}.`
              : art
                ? 'If the walls do not join up, try another layout.'
                : 'Choose a sheet for the walls, the floor or both.'}
          </p>
        </div>
      </div>
    </Dialog>
  );
}

export function ArtDialog() {
  const dungeon = useDocument((state) => state.dungeon);
  const choice = dungeon.art ? sheetChoiceOf(dungeon.art) : { tileSize: 16 };
  return choice ? (
    <SheetArt dungeon={dungeon} first={choice} />
  ) : (
    <MapArt dungeon={dungeon} art={dungeon.art!} />
  );
}
