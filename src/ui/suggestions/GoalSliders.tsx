import { Undo2 } from 'lucide-react';
import { useMemo } from 'react';
import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import type { Rows } from '../../model/grid.ts';
import { steeringOf } from '../../searches/room/steering.ts';
import { useKit } from '../../state/document.ts';
import { useFollow } from '../../state/suggestions/follow-setting.ts';
import { roomSession, steer, useSteering } from '../../state/suggestions/room.ts';
import { useCurrentRoom } from '../../state/view.ts';
import { IconButton, Slider } from '../kit/index.ts';
import { ProfileSelect } from './ProfileSelect.tsx';
import './goals.css';

const percent = (share: number): string => `${Math.round(100 * share)}%`;

function Sliders({ rows }: { readonly rows: Rows }) {
  const chosen = useSteering() ?? {};
  const isPublished = roomSession.useState((state) => state.profile === 'reference');
  const kit = useKit();
  const room = useMemo(() => RoomAnalyser.of(kit.plainRows(rows)), [kit, rows]);
  const own = steeringOf(
    room,
    useFollow((state) => state.follow),
  );
  const most = Math.max(2, Math.ceil(room.board.area / 6), own.enemies, own.treasures);
  const goals = [
    { name: 'enemies', label: 'Enemies', max: most, step: 1, format: String },
    { name: 'treasures', label: 'Treasure', max: most, step: 1, format: String },
    { name: 'chamberShare', label: 'Chambers', max: 1, step: 0.05, format: percent },
  ] as const;
  return (
    <div className="room-goals">
      <p className="muted">
        {isPublished
          ? 'The published method always follows your room.'
          : 'Goals follow your room until you move them. Fewer chambers mean more corridors.'}
      </p>
      {goals.map(({ name, ...slider }) => (
        <div key={name} className="room-goal">
          <Slider
            {...slider}
            min={0}
            disabled={isPublished}
            value={chosen[name] ?? own[name]}
            onChange={(value) => steer({ [name]: value })}
          />
          <IconButton
            label={`${slider.label}: follow the room`}
            icon={Undo2}
            disabled={chosen[name] === undefined}
            onClick={() => steer({ [name]: undefined })}
          />
        </div>
      ))}
      <ProfileSelect session={roomSession} />
    </div>
  );
}

export function GoalSliders() {
  const room = useCurrentRoom();
  return room && <Sliders rows={room.rows} />;
}
