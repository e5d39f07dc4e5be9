import { CircleAlert, CircleCheck, CircleHelp } from 'lucide-react';
import { verdictOf } from '../../analysis/dungeon/quick-checks.ts';
import { counted } from '../../model/wording.ts';
import { useDocument } from '../../state/document.ts';
import { useChecks, useVerdict } from '../../state/dungeon/checks.ts';
import { showFinding } from '../../state/dungeon/selection.ts';

function Verdict() {
  const { problems, isPending } = useVerdict();
  const [first] = problems;
  if (!first && isPending) return <span className="muted">Checking…</span>;
  if (!first)
    return (
      <>
        <CircleCheck className="is-sound" aria-hidden />
        Playable: every tile can be reached
      </>
    );
  const isUndecided = verdictOf({ problems }) === 'undecided';
  return (
    <button type="button" className="is-problem" onClick={() => showFinding(first)}>
      {isUndecided ? <CircleHelp aria-hidden /> : <CircleAlert aria-hidden />}
      <strong>{isUndecided ? 'Undecided' : counted(problems.length, 'problem')}</strong>
      <span>{first.message}</span>
    </button>
  );
}

export function DungeonFindings() {
  const { rooms, links, keys } = useDocument((state) => state.dungeon);
  const { isPending } = useChecks();
  return (
    <>
      <p className="verdict dungeon-verdict" role="status" aria-busy={isPending}>
        <Verdict />
      </p>
      <p className="muted">
        {[
          counted(rooms.length, 'room'),
          counted(links.length, 'link'),
          counted(keys.length, 'key'),
        ].join(' · ')}
      </p>
    </>
  );
}
