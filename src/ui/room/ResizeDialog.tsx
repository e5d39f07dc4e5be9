import { useId, useState, type SubmitEvent } from 'react';
import { findRoom } from '../../model/dungeon.ts';
import { sizeOf, type Size } from '../../model/grid.ts';
import { describeLosses } from '../../model/losses.ts';
import { resizeRoom } from '../../model/resize-room.ts';
import { MAX_ROOM_SIDE, MIN_ROOM_SIDE, type Room } from '../../model/room.ts';
import { useDocument } from '../../state/document.ts';
import { resizeCurrentRoom } from '../../state/tools/room-actions.ts';
import { markersOf, RoomThumbnail } from '../art/index.ts';
import { Button, Dialog, NumberField } from '../kit/index.ts';

const ANCHORS = [
  ['Top left', 'Top', 'Top right'],
  ['Left', 'Centre', 'Right'],
  ['Bottom left', 'Bottom', 'Bottom right'],
].flatMap((names, row) => names.map((name, column) => ({ name, x: column / 2, y: row / 2 })));

interface ResizeDialogProps {
  readonly room: Room;
  readonly onClose: () => void;
}

export function ResizeDialog({ room, onClose }: ResizeDialogProps) {
  const old = sizeOf(room.rows);
  const [size, setSize] = useState<Size>(old);
  const [anchor, setAnchor] = useState({ x: 0, y: 0 });
  const dungeon = useDocument((state) => state.dungeon);
  const form = useId();

  const bounds = {
    x: Math.trunc((old.width - size.width) * anchor.x),
    y: Math.trunc((old.height - size.height) * anchor.y),
    ...size,
  };
  const resized = resizeRoom(dungeon, room.id, bounds);
  const losses = describeLosses(dungeon, resized)?.replace('Removed', 'This removes');

  function submit(event: SubmitEvent) {
    event.preventDefault();
    onClose();
    resizeCurrentRoom(bounds);
  }

  const sideField = (label: string, side: keyof Size) => (
    <NumberField
      label={label}
      value={size[side]}
      min={MIN_ROOM_SIDE}
      max={MAX_ROOM_SIDE}
      isLive
      onChange={(value) => setSize({ ...size, [side]: value })}
    />
  );

  return (
    <Dialog
      title="Resize room"
      description={`Each side can be ${MIN_ROOM_SIDE} to ${MAX_ROOM_SIDE} tiles. Doors stay on their side.`}
      width={480}
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" type="submit" form={form}>
            Resize
          </Button>
        </>
      }
    >
      <form id={form} className="resize-form" onSubmit={submit}>
        <div className="resize-fields">
          {sideField('Width', 'width')}
          {sideField('Height', 'height')}
          <fieldset>
            <legend className="field-label">Hold in place</legend>
            {ANCHORS.map(({ name, x, y }) => (
              <input
                key={name}
                type="radio"
                name="anchor"
                aria-label={name}
                title={name}
                checked={anchor.x === x && anchor.y === y}
                onChange={() => setAnchor({ x, y })}
              />
            ))}
          </fieldset>
        </div>
        <div className="resize-preview">
          <RoomThumbnail
            rows={(findRoom(resized, room.id) ?? room).rows}
            room={findRoom(resized, room.id)}
            markers={markersOf(resized, room.id)}
          />
        </div>
        <p className="resize-losses" role="status">
          {losses}
        </p>
      </form>
    </Dialog>
  );
}
