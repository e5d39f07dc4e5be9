import { Route } from 'lucide-react';
import { Fragment } from 'react';
import type { PathsAnswer } from '../../../analysis/dungeon/journeys.ts';
import type { PathMode } from '../../../analysis/dungeon/paths/path.ts';
import { roomsById, sameSpot, type Dungeon, type Spot } from '../../../model/dungeon.ts';
import { roomLabel } from '../../../model/labels.ts';
import { useDocument } from '../../../state/document.ts';
import { chooseDungeonTool, useDungeonEditor } from '../../../state/dungeon/editor.ts';
import { pathEndsIn, usePaths } from '../../../state/dungeon/journeys.ts';
import { Button, Checkbox } from '../../kit/index.ts';
import { ChoiceTable } from './ChoiceTable.tsx';

const MODES: Readonly<Record<PathMode, { readonly label: string; readonly aim: string }>> = {
  fastest: { label: 'Fastest', aim: 'The fewest steps' },
  rewarding: { label: 'Most rewarding', aim: 'Collects all the treasure' },
  safest: { label: 'Least danger', aim: 'The least danger from the enemies met' },
  dangerous: { label: 'Most danger', aim: 'Meets every enemy' },
};

function describeEnd(dungeon: Dungeon, spot: Spot): string {
  if (sameSpot(spot, dungeon.start)) return 'the start';
  if (sameSpot(spot, dungeon.exit)) return 'the exit';
  return `${roomLabel(roomsById(dungeon).get(spot.room))} (${spot.x}, ${spot.y})`;
}

function Ends() {
  const dungeon = useDocument((state) => state.dungeon);
  const chosen = useDungeonEditor((editor) => editor.pathEnds);
  const ends = pathEndsIn(dungeon, chosen);
  return (
    <div className="paths-controls">
      {ends && (
        <p className="paths-ends">
          From <strong>{describeEnd(dungeon, ends.from)}</strong> to{' '}
          <strong>{describeEnd(dungeon, ends.to)}</strong>
        </p>
      )}
      {chosen && dungeon.start && dungeon.exit && (
        <Button onClick={() => useDungeonEditor.setState({ pathEnds: null })}>Start to exit</Button>
      )}
      <Button icon={Route} onClick={() => chooseDungeonTool('path')}>
        Pick two tiles
      </Button>
    </div>
  );
}

function Figures({ figures }: Pick<PathsAnswer, 'figures'>) {
  const shown = useDungeonEditor((editor) => editor.pathMode);
  const sideTrips = useDungeonEditor((editor) => editor.sideTrips);
  const show = (pathMode: PathMode): void => useDungeonEditor.setState({ pathMode });
  return (
    <>
      <ChoiceTable
        label="Paths"
        headings={['Path', 'Steps', 'Enemies', 'Treasure']}
        rows={figures.map(({ mode, steps, enemies, encounters, treasure, approximate }) => ({
          id: mode,
          name: MODES[mode].label,
          detail: approximate ? 'Another order of keys and doors may do better' : MODES[mode].aim,
          figures: [
            approximate ? `≈ ${steps}` : steps,
            <Fragment key="enemies">
              {enemies}
              {encounters > enemies && <span className="muted">+{encounters - enemies} again</span>}
            </Fragment>,
            treasure,
          ],
        }))}
        chosen={shown}
        onChoose={show}
      />
      <Checkbox
        label="Seek treasure and enemies beyond the rooms of the fastest path"
        checked={sideTrips}
        onChange={(checked) => useDungeonEditor.setState({ sideTrips: checked })}
      />
      <p className="muted">Every path begins with no keys, and fetches those that it needs.</p>
    </>
  );
}

export function Paths() {
  const paths = usePaths();
  return (
    <div className="paths">
      <Ends />
      {paths &&
        ('figures' in paths ? (
          <Figures figures={paths.figures} />
        ) : (
          <p className="muted" role="status">
            {paths.obstacle}
          </p>
        ))}
    </div>
  );
}
