import { CircleAlert, CircleCheck, CircleHelp, TriangleAlert, Wrench } from 'lucide-react';
import type { Finding } from '../../../analysis/dungeon/problem.ts';
import type { SoftLock } from '../../../analysis/dungeon/progress/explain.ts';
import { applyMend, useMends, useVerdict } from '../../../state/dungeon/checks.ts';
import { showFinding } from '../../../state/dungeon/selection.ts';
import { Button } from '../../kit/index.ts';
import { LongList } from './LongList.tsx';
import { Pacing } from './Pacing.tsx';

function Mends() {
  const mends = useMends();
  return (
    <div className="soft-lock-mends">
      {mends?.map((mend) => (
        <Button key={mend.label} icon={Wrench} onClick={() => applyMend(mend)}>
          {mend.label}
          {!mend.isComplete && ' (another soft-lock remains)'}
        </Button>
      ))}
      {mends?.length === 0 && <p className="muted">No one change of a key or door mends this.</p>}
    </div>
  );
}

function Steps({ finding, steps }: Pick<SoftLock, 'steps'> & { readonly finding: Finding }) {
  return (
    <ol aria-label="The walk">
      {steps.map(({ text, at }, index) => (
        <li key={index}>
          <button
            type="button"
            className="dungeon-row"
            onClick={() => showFinding({ ...finding, at })}
          >
            <span className="soft-lock-number">{index + 1}</span>
            <span>{text}</span>
            <span className="dungeon-row-action" aria-hidden>
              Show
            </span>
          </button>
        </li>
      ))}
    </ol>
  );
}

function SoftLockWalk({ problem, steps, isShortest }: SoftLock) {
  return (
    <section className="soft-lock" aria-label="Soft-lock">
      <h2>
        <CircleAlert className="is-problem" aria-hidden />A player can get stuck
      </h2>
      <p className="muted">{isShortest ? 'The shortest' : 'One'} way to lose the exit:</p>
      <Steps finding={problem} steps={steps} />
      <Mends />
    </section>
  );
}

function FindingRow({ finding, isProblem }: { finding: Finding; isProblem: boolean }) {
  if (finding.kind === 'undecided')
    return (
      <p className="dungeon-row">
        <CircleHelp className="is-warning" aria-hidden />
        {finding.message}
      </p>
    );
  const [Icon, tone] = isProblem ? [CircleAlert, 'is-problem'] : [TriangleAlert, 'is-warning'];
  return (
    <button type="button" className="dungeon-row" onClick={() => showFinding(finding)}>
      <Icon className={tone} aria-hidden />
      <span>{finding.message}</span>
      <span className="dungeon-row-action" aria-hidden>
        {finding.at ? 'Show' : 'Set it'}
      </span>
    </button>
  );
}

function Findings() {
  const { playable, isPending, problems, warnings, softLock, pastExit } = useVerdict();
  const stuck = warnings.find(({ kind }) => kind === 'stuck-past-exit');
  const lists = {
    Problems: problems.filter(({ kind }) => kind !== 'soft-lock'),
    Warnings: warnings.filter((warning) => warning !== stuck),
  };
  return (
    <div className="dungeon-findings">
      {playable && (
        <p className="dungeon-row">
          <CircleCheck className="is-sound" aria-hidden />
          No problems. Every open tile can be reached, and no player can get stuck
          {(stuck || warnings.some(({ kind }) => kind === 'undecided')) &&
            ' before the exit’s room'}
          .
        </p>
      )}
      {isPending && <p className="dungeon-row muted">Trying the orders of keys and doors…</p>}
      {softLock && <SoftLockWalk {...softLock} />}
      {stuck && pastExit && (
        <section aria-label="Past the exit">
          <FindingRow finding={stuck} isProblem={false} />
          <div className="soft-lock">
            <Steps finding={stuck} steps={pastExit.steps} />
          </div>
        </section>
      )}
      {Object.entries(lists).map(
        ([label, items]) =>
          items.length > 0 && (
            <LongList<Finding> key={label} label={label} items={items}>
              {(finding) => <FindingRow finding={finding} isProblem={label === 'Problems'} />}
            </LongList>
          ),
      )}
    </div>
  );
}

export function Checks() {
  return (
    <>
      <Findings />
      <Pacing />
    </>
  );
}
