import { Upload, X } from 'lucide-react';
import type { MouseEvent } from 'react';
import { tilesAcross, type SheetChoice, type SheetPart } from '../../../formats/art/from-sheet.ts';
import { SHEET_LAYOUTS } from '../../../model/artwork.ts';
import { clamp } from '../../../model/numbers.ts';
import { LAYOUTS } from '../../../tiling/sheet.ts';
import { Button, FileButton, IconButton, NumberField, Select } from '../../kit/index.ts';

const LAYOUT_OPTIONS = SHEET_LAYOUTS.map((value) => ({ value, label: LAYOUTS[value].label }));
const WIDEST_GAP = 64;

interface PartProps {
  readonly part: SheetPart;
  readonly tileSize: number;
  readonly onChange: (part: SheetPart) => void;
}

/** The last column and row at which a part's block still fits its sheet. */
function lastPlaceOf(part: SheetPart, tileSize: number) {
  const [sheet, block] = [tilesAcross(part, tileSize), LAYOUTS[part.layout]];
  return { x: Math.max(0, sheet.width - block.width), y: Math.max(0, sheet.height - block.height) };
}

function kept(part: SheetPart, tileSize: number): SheetPart {
  const last = lastPlaceOf(part, tileSize);
  return { ...part, x: clamp(part.x, 0, last.x), y: clamp(part.y, 0, last.y) };
}

/** The sheet with the chosen block framed. A click moves the frame, as the Column and Row fields do. */
function SheetPicture({ part, tileSize, onChange }: PartProps) {
  const { picture, margin, spacing } = part;
  const [step, block] = [tileSize + spacing, LAYOUTS[part.layout]];
  function pick({ currentTarget, clientX, clientY }: MouseEvent<SVGSVGElement>): void {
    const at = new DOMPoint(clientX, clientY).matrixTransform(
      currentTarget.getScreenCTM()?.inverse(),
    );
    const [x, y] = [Math.floor((at.x - margin) / step), Math.floor((at.y - margin) / step)];
    onChange(kept({ ...part, x, y }, tileSize));
  }
  return (
    <svg
      className="art-sheet"
      viewBox={`0 0 ${picture.width} ${picture.height}`}
      aria-hidden
      onClick={pick}
    >
      <image href={picture.url} width={picture.width} height={picture.height} />
      <rect
        x={margin + part.x * step}
        y={margin + part.y * step}
        width={block.width * step - spacing}
        height={block.height * step - spacing}
      />
    </svg>
  );
}

function PartFields({ part, tileSize, onChange }: PartProps) {
  const last = lastPlaceOf(part, tileSize);
  const field = (label: string, name: 'x' | 'y' | 'margin' | 'spacing', max: number) => (
    <NumberField
      label={label}
      value={part[name]}
      min={0}
      max={max}
      isLive
      onChange={(value) => onChange({ ...part, [name]: value })}
    />
  );
  return (
    <div className="art-part">
      <SheetPicture part={part} tileSize={tileSize} onChange={onChange} />
      <div className="art-part-fields">
        <Select
          label="Layout"
          value={part.layout}
          options={LAYOUT_OPTIONS}
          onChange={(layout) => onChange(kept({ ...part, layout }, tileSize))}
        />
        {field('Column', 'x', last.x)}
        {field('Row', 'y', last.y)}
        {field('Margin', 'margin', WIDEST_GAP)}
        {field('Spacing', 'spacing', WIDEST_GAP)}
      </div>
    </div>
  );
}

interface SheetFieldsProps {
  readonly draws: 'wall' | 'floor';
  readonly choice: SheetChoice;
  readonly onFile: (file: File) => void;
  readonly onChange: (part: SheetPart | undefined) => void;
}

/** The sheet that draws the walls, or the floor, and the block of it that does. */
export function SheetFields({ draws, choice, onFile, onChange }: SheetFieldsProps) {
  const [part, title] = [choice[draws], draws === 'wall' ? 'Walls' : 'Floor'];
  const other = choice[draws === 'wall' ? 'floor' : 'wall'];
  if (draws === 'floor' && other?.layout === 'dual-4x4')
    return <p className="muted">A dual grid draws the floor as well.</p>;
  return (
    <section aria-label={title}>
      <div className="art-part-head">
        <h3>{title}</h3>
        <span className="muted">{part?.picture.name ?? 'Plain'}</span>
        {!part && other && (
          <Button onClick={() => onChange({ ...other, layout: 'single' })}>Same sheet</Button>
        )}
        <FileButton icon={Upload} accept="image/*" onFile={onFile}>
          Choose sheet
        </FileButton>
        {part && <IconButton label="Remove sheet" icon={X} onClick={() => onChange(undefined)} />}
      </div>
      {part && <PartFields part={part} tileSize={choice.tileSize} onChange={onChange} />}
    </section>
  );
}
