import { useEffect, useMemo } from 'react';
import type { ProfileName } from '../../../evolve/search.ts';
import { sameData } from '../../../model/same-data.ts';
import { counted } from '../../../model/wording.ts';
import { demandsOf, problemOf, type Pacing } from '../../../searches/encounters/demands.ts';
import { MAX_TARGET, supplyBound } from '../../../searches/encounters/problem.ts';
import { useDocument } from '../../../state/document.ts';
import { closePlanningDialog } from '../../../state/planning/commands.ts';
import {
  applyEncounters,
  encounterSession,
  followEncounters,
  useEncounterSettings,
} from '../../../state/planning/encounters.ts';
import {
  Button,
  Checkbox,
  Dialog,
  NumberField,
  Select,
  type SelectOption,
} from '../../kit/index.ts';
import { EncounterChart } from './EncounterChart.tsx';
import { PoolEditor } from './PoolEditor.tsx';
import './encounters.css';

const CURVES: readonly SelectOption<Pacing['curve']>[] = [
  { value: 'flat', label: 'Flat', hint: 'Every room is as hard as the next' },
  { value: 'rising', label: 'Rising', hint: 'The exit is three times as hard as the start' },
];

const METHODS: readonly SelectOption<ProfileName>[] = [
  { value: 'designer', label: 'Local search', hint: 'Closer to the targets, and quicker' },
  { value: 'reference', label: 'Genetic', hint: 'The method as published, for comparison' },
];

const percent = (share: number): string => `${(Math.floor(1000 * share) / 10).toFixed(1)}%`;

export function EncounterDialog() {
  const dungeon = useDocument((state) => state.dungeon);
  const { pool, target, curve, keepPeace } = useEncounterSettings();
  const { findings, failure, profile } = encounterSession.useState();
  const demands = useMemo(
    () => demandsOf(dungeon, { target, curve, keepPeace }),
    [dungeon, target, curve, keepPeace],
  );
  const problem = useMemo(() => problemOf(pool, demands), [pool, demands]);
  const best = findings?.elites.get(0);
  const current = best && sameData(best.value.problem, problem) ? best : undefined;
  const obstacle = failure === null ? findings?.status.obstacle : `The search failed (${failure}).`;
  const bound = supplyBound(problem);
  const spared = demands.filter(({ capacity, held }) => capacity + held === 0).length;
  useEffect(followEncounters, []);

  const summary = current && (
    <>
      <strong>{percent(current.score)} on target</strong>, {current.note}.{' '}
      {bound < 1 && `This pool allows ${percent(bound)} at most: add enemies, or lower the target.`}
    </>
  );
  return (
    <Dialog
      title="Balance encounters"
      description="An enemy is worth the sum of its attributes. Applying replaces every enemy that is not on a locked tile."
      width={1160}
      onClose={closePlanningDialog}
      footer={
        <>
          <p className="planning-summary" data-settled={findings?.isResting || undefined}>
            {obstacle ? <span role="alert">{obstacle}</span> : (summary ?? 'Balancing…')}
          </p>
          <Button onClick={closePlanningDialog}>Cancel</Button>
          <Button
            variant="primary"
            aria-disabled={!current}
            onClick={() => current && applyEncounters(current.value) && closePlanningDialog()}
          >
            Place enemies
          </Button>
        </>
      }
    >
      <div className="encounter-editor">
        <PoolEditor assignment={current?.value.assignment} />
        <section aria-label="Targets">
          <div className="planning-bar">
            <NumberField
              label="Mean target"
              value={target}
              min={10}
              max={MAX_TARGET}
              step={10}
              onChange={(value) => useEncounterSettings.setState({ target: value })}
            />
            <Select
              label="Difficulty"
              value={curve}
              options={CURVES}
              onChange={(value) => useEncounterSettings.setState({ curve: value })}
            />
            <Select
              label="Method"
              value={profile}
              options={METHODS}
              onChange={(value) => encounterSession.setProfile(value)}
            />
          </div>
          <EncounterChart rooms={dungeon.rooms} demands={demands} encounters={best?.value} />
          <div className="planning-bar encounter-legend">
            <Checkbox
              label="Only rooms that have enemies now"
              checked={keepPeace}
              onChange={(checked) => useEncounterSettings.setState({ keepPeace: checked })}
            />
            <span className="planning-aside muted">
              A block is an enemy, a stroke a target.
              {spared > 0 && ` ${counted(spared, 'room')} left out.`}
            </span>
          </div>
        </section>
      </div>
    </Dialog>
  );
}
