import { Dices } from 'lucide-react';
import { ownMissionSession, useMissionSettings } from '../../../state/planning/mission.ts';
import { PlanThumbnail } from '../../generate/PlanThumbnail.tsx';
import { Checkbox, IconButton } from '../../kit/index.ts';

/** The mission as rooms, and what stood in the way. */
export function LayoutPanel() {
  const { allowsStairs, seed } = useMissionSettings();
  const { findings, failure } = ownMissionSession.useState();
  const result = findings?.elites.get(0)?.value;
  const obstacle = failure === null ? findings?.status.obstacle : `The layout failed (${failure}).`;
  return (
    <section className="mission-layout" aria-label="Layout">
      <div className="planning-bar">
        <h3 className="section-title planning-summary">Layout</h3>
        <Checkbox
          label="Allow stairs"
          checked={allowsStairs}
          onChange={(checked) => useMissionSettings.setState({ allowsStairs: checked })}
        />
        <IconButton
          label="Try another layout"
          icon={Dices}
          onClick={() => useMissionSettings.setState({ seed: seed + 1 })}
        />
      </div>
      {result && (
        <div className="mission-plan">
          <PlanThumbnail dungeon={result.dungeon} />
        </div>
      )}
      <div className="muted" role="status">
        {obstacle && <p data-refusal>{obstacle}</p>}
        {result?.findings.map((finding) => (
          <p key={finding}>{finding}</p>
        ))}
      </div>
    </section>
  );
}
