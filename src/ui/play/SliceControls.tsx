import { RadioGroup } from 'radix-ui';
import { BUCKET_WORDS, byName, describeVerdict, PERSONA_WORDS } from '../../game/persona-words.ts';
import { PERSONA_IDS, type PersonaId } from '../../game/personas.ts';
import {
  chooseFilter,
  personaSession,
  sliceBy,
  usePersonaView,
  type Filter,
} from '../../state/play/search.ts';
import { Select, type SelectOption } from '../kit/index.ts';

const MIDDLE_BUCKET = 2;

const FILTERS: readonly SelectOption<Filter>[] = [
  { value: 'all', label: 'All rooms' },
  { value: 'balanced', label: 'Balanced', hint: 'All three leave about as healthy' },
  ...(['rewards', 'punishes'] as const).flatMap((effect) =>
    PERSONA_IDS.map((id) => ({
      value: `${effect} ${id}` as const,
      label: describeVerdict({ rewards: null, punishes: null, [effect]: id }),
      hint: `Leaves ${byName(id)} ${effect === 'rewards' ? 'best' : 'worst'} off`,
    })),
  ),
];

const PERSONAS = PERSONA_IDS.map((value) => ({ value, label: PERSONA_WORDS[value].shortName }));

export function useShownBucket(): number {
  const chosen = usePersonaView((view) => view.bucket);
  const own = personaSession.useState((state) => state.findings?.status.targetCell?.[2]);
  return chosen ?? own ?? MIDDLE_BUCKET;
}

/** The filter, and the slice: the persona that is on neither axis, and the hit points it keeps. */
export function SliceControls() {
  const filter = usePersonaView((view) => view.filter);
  const sliced = personaSession.useState((state) => state.axes[2]!.dimension as PersonaId);
  const bucket = useShownBucket();
  const isSliced = filter !== 'balanced';
  return (
    <div className="persona-controls">
      <Select label="Show" hideLabel value={filter} options={FILTERS} onChange={chooseFilter} />
      <Select
        label="Third persona"
        hideLabel
        value={sliced}
        options={PERSONAS}
        disabled={!isSliced}
        onChange={sliceBy}
      />
      <RadioGroup.Root
        className="persona-buckets"
        aria-label={`Hit points left to ${byName(sliced)}`}
        value={isSliced ? `${bucket}` : ''}
        disabled={!isSliced}
        onValueChange={(value) => usePersonaView.setState({ bucket: Number(value) })}
      >
        <span className="muted" aria-hidden>
          keeps
        </span>
        {BUCKET_WORDS.map((words, index) => (
          <RadioGroup.Item key={words} className="button" value={`${index}`}>
            {words}
          </RadioGroup.Item>
        ))}
      </RadioGroup.Root>
    </div>
  );
}
