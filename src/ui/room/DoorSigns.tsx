import { ChevronDown, ChevronLeft, ChevronRight, ChevronUp } from 'lucide-react';
import { signsOf } from '../../model/door-marks.ts';
import { describeDoor, doorTiles } from '../../model/doors.ts';
import { endsOf, findRoom, type Dungeon, type Link } from '../../model/dungeon.ts';
import type { Point } from '../../model/grid.ts';
import { roomLabel } from '../../model/labels.ts';
import { facingOf } from '../../model/link-course.ts';
import { OUTER_WALL } from '../../model/masonry.ts';
import { centreOf, spanning } from '../../model/rects.ts';
import type { Room } from '../../model/room.ts';
import { focusCanvas } from '../../state/commands/focus.ts';
import { useDocument } from '../../state/document.ts';
import { stepThrough } from '../../state/tools/room-actions.ts';
import { ArtIcon, RoomThumbnail } from '../art/index.ts';
import { pinnedAt } from '../canvas/index.ts';
import { Tooltip } from '../kit/index.ts';

const CHEVRONS = { left: ChevronLeft, right: ChevronRight, top: ChevronUp, bottom: ChevronDown };

const sideName = ({ x, y }: Point) => (x < 0 ? 'left' : x > 0 ? 'right' : y < 0 ? 'top' : 'bottom');

interface DoorSignProps {
  readonly dungeon: Dungeon;
  readonly room: Room;
  readonly link: Link;
}

function DoorSign({ dungeon, room, link }: DoorSignProps) {
  const [door, far] = link.from.room === room.id ? endsOf(link) : [link.to, link.from];
  const beyond = findRoom(dungeon, far.room);
  if (!beyond) return null;
  const facing = facingOf(dungeon, door, far);
  const side = sideName(facing);
  const Chevron = CHEVRONS[side];
  const reach = 0.5 + OUTER_WALL;
  const label = `Go to ${roomLabel(beyond)}`;
  const need = describeDoor(dungeon, link)
    .join(', ')
    .replace(/^./, (first) => first.toUpperCase());
  const tiles = doorTiles(dungeon, link, door);
  const middle = centreOf(spanning(tiles[0]!, tiles.at(-1)!));
  const way = door === link.from ? facing : { x: -facing.x, y: -facing.y };
  const glimpse = (
    <div>
      {label}
      <div className="door-glimpse">
        <RoomThumbnail rows={beyond.rows} ground={beyond.ground} room={beyond} />
      </div>
    </div>
  );
  return (
    <Tooltip label={glimpse} hint={need || undefined} side={side}>
      <button
        type="button"
        className={`door-sign door-sign-${side}`}
        style={pinnedAt({ x: middle.x + reach * facing.x, y: middle.y + reach * facing.y })}
        aria-label={need ? `${label}. ${need}` : label}
        onClick={() => {
          stepThrough(door);
          focusCanvas();
        }}
      >
        <Chevron aria-hidden />
        <span>{roomLabel(beyond)}</span>
        {signsOf(dungeon, link, way).map((art, at) => (
          <ArtIcon key={at} art={art} size={18} />
        ))}
      </button>
    </Tooltip>
  );
}

/** Beyond each linked door, the name of the room that it leads to. */
export function DoorSigns({ roomId }: { readonly roomId: string }) {
  // Strokes leave linked doors alone, so the signs need not follow each tile of one.
  const dungeon = useDocument(({ dungeon, beforeGesture }) =>
    beforeGesture?.links === dungeon.links ? beforeGesture : dungeon,
  );
  const room = findRoom(dungeon, roomId);
  if (!room) return null;
  return dungeon.links
    .filter((link) => endsOf(link).some((end) => end.room === roomId))
    .map((link) => <DoorSign key={link.id} dungeon={dungeon} room={room} link={link} />);
}
