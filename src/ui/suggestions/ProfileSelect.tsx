import { PROFILE_NAMES } from '../../evolve/search.ts';
import type { SearchSession } from '../../state/suggestions/session.ts';
import { Select } from '../kit/index.ts';

const PROFILE_WORDS = {
  designer: { label: 'Designer', hint: 'Our best suggestions' },
  reference: { label: 'Reference', hint: 'The method as published, for comparison' },
};

export function ProfileSelect<Target, Value>({
  session,
}: {
  readonly session: SearchSession<Target, Value>;
}) {
  const profile = session.useState((state) => state.profile);
  const options = PROFILE_NAMES.map((value) => ({ value, ...PROFILE_WORDS[value] }));
  return (
    <Select
      label="Method"
      value={profile}
      options={options}
      onChange={(name) => session.setProfile(name)}
    />
  );
}
