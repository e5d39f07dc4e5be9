import { ChevronLeft, ChevronRight, Dices, Plus, X } from 'lucide-react';
import { useState } from 'react';
import { ATTRIBUTES, enemyValue, MAX_ATTRIBUTE } from '../../../model/enemies.ts';
import { roomLabel } from '../../../model/labels.ts';
import { poolOf } from '../../../searches/encounters/garrison.ts';
import { MAX_POOL } from '../../../searches/encounters/problem.ts';
import { useDocument } from '../../../state/document.ts';
import {
  removeEnemy,
  rerollPool,
  resizePool,
  setAttribute,
  setPool,
  useEncounterSettings,
} from '../../../state/planning/encounters.ts';
import { Button, IconButton, NumberField } from '../../kit/index.ts';

const PAGE = 14;

const titled = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

/** `assignment` gives each enemy's room, once that is known for this pool. */
export function PoolEditor({
  assignment,
}: {
  readonly assignment: readonly (number | null)[] | undefined;
}) {
  const pool = useEncounterSettings((settings) => settings.pool);
  const dungeon = useDocument((state) => state.dungeon);
  const [wantedPage, setPage] = useState(0);
  const lastPage = Math.max(0, Math.ceil(pool.length / PAGE) - 1);
  const page = Math.min(wantedPage, lastPage);
  const first = page * PAGE;
  const shown = pool.slice(first, first + PAGE);
  const own = poolOf(dungeon);

  function whereIs(enemy: number): string {
    const room = assignment?.[enemy];
    return room === undefined ? '' : room === null ? 'unused' : roomLabel(dungeon.rooms[room]);
  }

  function add() {
    resizePool(Math.min(MAX_POOL, pool.length + 1));
    setPage(Math.floor(pool.length / PAGE));
  }

  return (
    <section className="encounter-pool" aria-label="Enemy pool">
      <div className="planning-bar">
        <NumberField
          label="Enemies in the pool"
          value={pool.length}
          min={1}
          max={MAX_POOL}
          onChange={resizePool}
        />
        <Button icon={Dices} onClick={rerollPool}>
          Reroll
        </Button>
        {own.length > 0 && <Button onClick={() => setPool(own)}>Take from the dungeon</Button>}
      </div>
      <div className="encounter-scroll">
        <table>
          <thead>
            <tr>
              <th scope="col">No.</th>
              {ATTRIBUTES.map((attribute) => (
                <th key={attribute} scope="col">
                  {titled(attribute)}
                </th>
              ))}
              <th scope="col">Value</th>
              <th scope="col" colSpan={2}>
                Room
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map((enemy, row) => (
              <tr key={row}>
                <th scope="row">{first + row + 1}</th>
                {ATTRIBUTES.map((attribute) => (
                  <td key={attribute}>
                    <NumberField
                      label={`${titled(attribute)} of enemy ${first + row + 1}`}
                      hideLabel
                      value={enemy[attribute]}
                      min={0}
                      max={MAX_ATTRIBUTE}
                      onChange={(value) => setAttribute(first + row, attribute, value)}
                    />
                  </td>
                ))}
                <td>{enemyValue(enemy)}</td>
                <td
                  className="encounter-name"
                  data-unused={assignment?.[first + row] === null || undefined}
                >
                  {whereIs(first + row)}
                </td>
                <td>
                  <IconButton
                    label={`Remove enemy ${first + row + 1}`}
                    icon={X}
                    onClick={() => removeEnemy(first + row)}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="planning-bar">
        <Button icon={Plus} onClick={add}>
          Add enemy
        </Button>
        <span className="planning-aside muted">
          {shown.length > 0 && `${first + 1} to ${first + shown.length} of ${pool.length}`}
        </span>
        <IconButton
          label="Earlier enemies"
          icon={ChevronLeft}
          aria-disabled={page === 0}
          onClick={() => setPage(Math.max(0, page - 1))}
        />
        <IconButton
          label="Later enemies"
          icon={ChevronRight}
          aria-disabled={page === lastPage}
          onClick={() => setPage(page + 1)}
        />
      </div>
    </section>
  );
}
