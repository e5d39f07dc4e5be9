import { NotebookText } from 'lucide-react';
import { findRoom } from '../../model/dungeon.ts';
import { useDocument } from '../../state/document.ts';
import { IconButton, onDemand, Popover } from '../kit/index.ts';

const RoomMeaning = onDemand(async () => (await import('./RoomMeaning.tsx')).RoomMeaning);

const LABEL = 'Purpose and notes';

export function MeaningButton({ roomId }: { readonly roomId: string }) {
  const isSet = useDocument(({ dungeon }) => {
    const room = findRoom(dungeon, roomId);
    return Boolean(room?.notes ?? room?.purpose ?? room?.kept);
  });
  return (
    <Popover
      label={LABEL}
      trigger={<IconButton label={LABEL} icon={NotebookText} className={isSet ? 'is-set' : ''} />}
    >
      <RoomMeaning key={roomId} roomId={roomId} />
    </Popover>
  );
}
