import { findRoom } from '../../model/dungeon.ts';
import { setMeaning, type Meaning } from '../../model/edit-meaning.ts';
import { NODE_KINDS, NODE_TYPES } from '../../model/mission.ts';
import { commit, useDocument } from '../../state/document.ts';
import { Checkbox, NotesField, Select } from '../kit/index.ts';

const PURPOSES = [
  { value: '' as const, label: 'None' },
  ...NODE_TYPES.map((type) => ({ value: type, label: NODE_KINDS[type].name })),
];

/** A room's purpose, its notes, and whether it is kept. */
export function RoomMeaning({ roomId }: { readonly roomId: string }) {
  const room = useDocument(({ dungeon }) => findRoom(dungeon, roomId));
  if (!room) return null;
  const set = <Field extends keyof Meaning>(label: string, field: Field, value: Meaning[Field]) =>
    commit(label, (dungeon) => setMeaning(dungeon, [roomId], field, value));
  return (
    <div className="form notes-form">
      <Select
        label="Purpose"
        value={room.purpose ?? ''}
        options={PURPOSES}
        onChange={(purpose) => set('Set purpose', 'purpose', purpose || undefined)}
      />
      <NotesField
        label="Room notes"
        notes={room.notes}
        onChange={(notes) => set('Edit notes', 'notes', notes)}
      />
      <Checkbox
        label="Keep this room"
        checked={room.kept === true}
        onChange={(isKept) => set(isKept ? 'Keep room' : 'Release room', 'kept', isKept)}
      />
      <p className="muted">
        Dungeon suggestions, furnishing and balancing leave a kept room as it is.
      </p>
    </div>
  );
}
