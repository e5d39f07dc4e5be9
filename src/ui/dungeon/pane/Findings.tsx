import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { Finding } from '../../../analysis/dungeon/problem.ts';
import { useChecks } from '../../../state/dungeon/checks.ts';
import { showFinding } from '../../../state/dungeon/selection.ts';
import { LongList } from './LongList.tsx';

export function Findings() {
  const { problems, warnings } = useChecks();
  const lists = [
    { label: 'Problems', items: problems, Icon: CircleAlert, tone: 'is-problem' },
    { label: 'Warnings', items: warnings, Icon: TriangleAlert, tone: 'is-warning' },
  ];
  return (
    <div className="dungeon-findings">
      {problems.length === 0 && (
        <p className="dungeon-row">
          <CircleCheck className="is-sound" aria-hidden />
          No problems. Every open tile can be reached.
        </p>
      )}
      {lists.map(
        ({ label, items, Icon, tone }) =>
          items.length > 0 && (
            <LongList<Finding> key={label} label={label} items={items}>
              {(finding) => (
                <button type="button" className="dungeon-row" onClick={() => showFinding(finding)}>
                  <Icon className={tone} aria-hidden />
                  <span>{finding.message}</span>
                  <span className="dungeon-row-action" aria-hidden>
                    {finding.at ? 'Show' : 'Set it'}
                  </span>
                </button>
              )}
            </LongList>
          ),
      )}
    </div>
  );
}
