import { CircleAlert, CircleCheck } from 'lucide-react';
import { counted } from '../../model/wording.ts';
import { useChecks } from '../../state/dungeon/checks.ts';
import { showFinding } from '../../state/dungeon/selection.ts';

export function DungeonFindings() {
  const { problems, reach } = useChecks();
  const { rooms, links, keys } = reach.graph.dungeon;
  const [first] = problems;
  return (
    <>
      <p className="verdict dungeon-verdict" role="status">
        {first ? (
          <button type="button" className="is-problem" onClick={() => showFinding(first)}>
            <CircleAlert aria-hidden />
            <strong>{counted(problems.length, 'problem')}</strong>
            <span>{first.message}</span>
          </button>
        ) : (
          <>
            <CircleCheck className="is-sound" aria-hidden />
            Playable: every tile can be reached
          </>
        )}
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
