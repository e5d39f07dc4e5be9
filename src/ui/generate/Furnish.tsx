import { counted } from '../../model/wording.ts';
import { useDocument } from '../../state/document.ts';
import { useDungeonEditor } from '../../state/dungeon/editor.ts';
import { roomsOf } from '../../state/dungeon/selection.ts';
import { furnishCommand } from '../../state/generate/commands.ts';
import { cancelFurnishing, useFurnishing } from '../../state/generate/furnishing.ts';
import { Button, ToolRow } from '../kit/index.ts';
import './furnish.css';

/** The Furnish button, and under it either what it would act on or how far it has come. */
export function Furnish() {
  const job = useFurnishing((state) => state.job);
  const selection = useDungeonEditor((editor) => editor.selection);
  const selected = useDocument(({ dungeon }) => roomsOf(dungeon, selection).length);
  return (
    <>
      <ToolRow
        command={furnishCommand}
        hint="Gives rooms new walls. Doors, keys, locked tiles and the number of enemies stay."
      />
      {job ? (
        <div className="furnish-progress">
          <progress aria-label="Furnishing" value={job.done} max={job.total} />
          <span className="muted">
            {job.done} of {job.total}
          </span>
          <Button aria-label="Cancel furnishing" onClick={cancelFurnishing}>
            Cancel
          </Button>
        </div>
      ) : (
        <p className="furnish-scope muted">
          {selected > 0 ? counted(selected, 'selected room') : 'all rooms'}
        </p>
      )}
    </>
  );
}
