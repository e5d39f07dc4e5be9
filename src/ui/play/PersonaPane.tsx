import { Coins, Footprints, Swords, type LucideIcon } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import { memo, useDeferredValue, useEffect, useState } from 'react';
import { HERO_HIT_POINTS } from '../../game/level.ts';
import { OUTCOME_WORDS, partyName } from '../../game/narration.ts';
import { byName, describeVerdict, PERSONA_WORDS } from '../../game/persona-words.ts';
import { PERSONA_IDS, type PersonaId } from '../../game/personas.ts';
import type { Account, Review } from '../../game/review.ts';
import { sizeOf } from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { counted } from '../../model/wording.ts';
import { followWithPersonas, useReview } from '../../state/play/review.ts';
import { CourseControls } from './CourseControls.tsx';
import { HitPoints } from './HitPoints.tsx';
import { Replay } from './Replay.tsx';
import { RouteThumbnail } from './RouteThumbnail.tsx';
import { Unplayable } from './Unplayable.tsx';
import './personas.css';

/** A room this much higher than wide is replayed beside the cards, and not below them. */
const TALL = 1.15;

const ICONS: Readonly<Record<PersonaId, LucideIcon>> = { R: Footprints, TC: Coins, MK: Swords };

/** As in "Hurt by ogre −4, trap −1". */
function describeWounds({ wounds }: Account, kit: Kit): string {
  const byCause = new Map<string, number>();
  for (const { actor, amount } of wounds) byCause.set(actor, (byCause.get(actor) ?? 0) + amount);
  const causes = [...byCause]
    .sort((a, b) => b[1] - a[1])
    .map(([cause, lost]) => `${partyName(cause, kit)}\u00a0−${lost}`);
  return causes.length > 0 ? `Hurt by ${causes.join(', ')}` : 'Never hurt';
}

function PersonaCard({ id, review }: { readonly id: PersonaId; readonly review: Review }) {
  const account = review.accounts[id];
  const { outcome, hp, actions, treasures, monstersDead } = account;
  const Icon = ICONS[id];
  return (
    <RadioGroup.Item className="persona-card" value={id} title={PERSONA_WORDS[id].aim}>
      <b className="persona-name">
        <Icon aria-hidden /> {PERSONA_WORDS[id].name}
      </b>
      <RouteThumbnail review={review} account={account} />
      <HitPoints value={hp} full={HERO_HIT_POINTS} />
      <span data-outcome={outcome}>
        {OUTCOME_WORDS[outcome]}, {counted(actions.length, 'turn')}
      </span>
      <span className="muted">
        {counted(treasures, 'treasure')}, {monstersDead} slain
      </span>
      <span className="muted">{describeWounds(account, kitOf(review.level))}</span>
    </RadioGroup.Item>
  );
}

/** A remark for where hit points alone would mislead. */
function caveatOn({ accounts, verdict }: Review): string {
  const ended = (outcome: string) => PERSONA_IDS.filter((id) => accounts[id].outcome === outcome);
  const [lost] = ended('timeout');
  if (ended('lost').length === PERSONA_IDS.length) return 'But nobody gets out alive.';
  if (lost) return `But ${byName(lost)} never finds the way out.`;
  if (PERSONA_IDS.every((id) => accounts[id].wounds.length === 0)) return 'Nobody is hurt at all.';
  return verdict.rewards || verdict.punishes ? '' : 'All three leave about as healthy.';
}

const Findings = memo(function Findings({ review }: { readonly review: Review }) {
  const [shown, setShown] = useState<PersonaId>('R');
  const { width, height } = sizeOf(review.level.rows);
  return (
    <>
      <p className="persona-verdict" role="status">
        <b>{describeVerdict(review.verdict, byName)}.</b> {caveatOn(review)}
      </p>
      <div className="persona-findings" data-tall={height > TALL * width || undefined}>
        <RadioGroup.Root
          className="persona-cards"
          aria-label="Persona to replay"
          value={shown}
          onValueChange={(id) => setShown(id as PersonaId)}
        >
          {PERSONA_IDS.map((id) => (
            <PersonaCard key={id} id={id} review={review} />
          ))}
        </RadioGroup.Root>
        <Replay review={review} account={review.accounts[shown]} name={byName(shown)} />
      </div>
    </>
  );
});

/** How the three personas fare in the room being edited. */
export function PersonaPane() {
  const { review: latest, isStale } = useReview();
  // Painting comes first.
  const review = useDeferredValue(latest);
  useEffect(followWithPersonas, []);
  return (
    <section
      className="persona-pane"
      aria-label="Personas"
      aria-busy={isStale || review !== latest}
    >
      <CourseControls />
      {review === null && <p className="muted">The personas are playing…</p>}
      {typeof review === 'string' ? (
        <Unplayable reason={review} />
      ) : (
        review && <Findings review={review} />
      )}
    </section>
  );
}
