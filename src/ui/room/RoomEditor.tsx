import { memo, useLayoutEffect } from 'react';
import { visibleArtOf } from '../../model/artwork.ts';
import { differences, sizeOf, type Size } from '../../model/grid.ts';
import { roomLabel } from '../../model/labels.ts';
import { OUTER_WALL } from '../../model/masonry.ts';
import { grown } from '../../model/rects.ts';
import type { Room } from '../../model/room.ts';
import { areaOf } from '../../model/shapes.ts';
import { counted } from '../../model/wording.ts';
import { useAnalysedRoom } from '../../state/analysed.ts';
import { roomCamera, type ZoomDirection } from '../../state/camera.ts';
import { useDocument } from '../../state/document.ts';
import { useSession } from '../../state/library/session.ts';
import { usePreview } from '../../state/room-findings.ts';
import { leaveRoom } from '../../state/tools/room-actions.ts';
import { useTools } from '../../state/tools/settings.ts';
import { useCurrentRoom } from '../../state/view.ts';
import { Pinned, Viewport } from '../canvas/index.ts';
import { onDemand } from '../kit/index.ts';
import { CursorLayer } from './CursorLayer.tsx';
import { Dimensions } from './Dimensions.tsx';
import { DoorSigns } from './DoorSigns.tsx';
import { ResizeHandles } from './ResizeHandles.tsx';
import { keyboardHandlers, pointerHandlers } from './room-input.ts';
import { RoomBar } from './RoomBar.tsx';
import { RoomLayer } from './RoomLayer.tsx';

const Legend = onDemand(async () => (await import('./Legend.tsx')).Legend);

const Inspector = onDemand(async () => (await import('../kinds/index.ts')).Inspector);

function leaveOnZoomOut(direction: ZoomDirection): void {
  if (direction === 'out') leaveRoom();
}

const Fittings = memo(function Fittings({ roomId, ...size }: Size & { readonly roomId: string }) {
  return (
    <Pinned camera={roomCamera}>
      <DoorSigns roomId={roomId} />
      <ResizeHandles {...size} />
    </Pinned>
  );
});

function RoomCanvas({ room }: { readonly room: Room }) {
  const preview = usePreview(room);
  const isInspecting = useTools(({ tool }) => tool === 'inspect');
  const openings = useSession((session) => session.openings);
  const wall = useDocument(({ dungeon }) => (visibleArtOf(dungeon) ? 1 : OUTER_WALL));
  const { width, height } = sizeOf(room.rows);
  useLayoutEffect(() => roomCamera.fit(), [openings, room.id, width, height]);

  return (
    <Viewport
      camera={roomCamera}
      label="Room canvas"
      aria-description="Arrow keys move the tile cursor, Enter uses the tool, Shift and the arrows drag it."
      content={grown(areaOf(room.rows), wall)}
      pointer={pointerHandlers}
      onZoomPast={leaveOnZoomOut}
      style={{ cursor: 'crosshair' }}
      data-rows={room.rows.join(' ')}
      data-locked={room.locked?.join(' ')}
      {...keyboardHandlers}
      overlay={
        <>
          <Fittings roomId={room.id} width={width} height={height} />
          {isInspecting && !preview && <Inspector room={room} />}
          {preview && (
            <p className="canvas-card canvas-banner preview-banner">
              Preview: {counted(differences(room.rows, preview).length, 'tile')} would change
            </p>
          )}
        </>
      }
    >
      <RoomLayer room={room} preview={preview} />
      <CursorLayer rows={room.rows} />
    </Viewport>
  );
}

const Readings = memo(function Readings() {
  const room = useAnalysedRoom();
  const hasLegend = useTools((tools) => tools.showsSpatial || tools.showsMeso || tools.showsGraph);
  if (!room) return null;
  return (
    <>
      {hasLegend && <Legend room={room} />}
      <Dimensions room={room} />
    </>
  );
});

export function RoomEditor() {
  const room = useCurrentRoom();
  if (!room) return null;
  return (
    <>
      <RoomBar id={room.id} name={roomLabel(room)} {...sizeOf(room.rows)} />
      <RoomCanvas room={room} />
      <Readings />
    </>
  );
}
