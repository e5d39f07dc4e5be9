import { counted } from '../../model/wording.ts';
import { LAYOUT_DIMENSIONS } from '../../searches/layout/dimensions.ts';
import {
  MAX_GRID,
  MAX_PLAN_ROOMS,
  MIN_GRID,
  MIN_PLAN_ROOMS,
  type LayoutTarget,
} from '../../searches/layout/genes.ts';
import type { LayoutResult } from '../../searches/layout/layout-search.ts';
import { followLayout, layoutSession, useLayoutRequest } from '../../state/planning/layout.ts';
import type { DungeonGenerator } from './generator.ts';
import { SettingField } from './SettingField.tsx';

const GRID = {
  min: MIN_GRID,
  max: MAX_GRID,
  hint: 'In squares of the plan, each two tiles a side',
};

const FIELDS = [
  {
    name: 'rooms',
    label: 'Rooms',
    min: MIN_PLAN_ROOMS,
    max: MAX_PLAN_ROOMS,
    hint: 'As many as fit, up to this',
  },
  { name: 'width', label: 'Width', ...GRID },
  { name: 'height', label: 'Height', ...GRID },
] as const;

/** Before this many evaluations, too few rooms only means that the search is young. */
const FAIR_TRY = 20_000;

function Settings() {
  const request = useLayoutRequest();
  const mostRooms = layoutSession.useState(({ findings }) =>
    findings && findings.status.evaluations > FAIR_TRY
      ? Math.max(0, ...[...findings.elites.values()].map(({ value }) => value.terms.rooms))
      : Infinity,
  );
  return (
    <>
      {FIELDS.map(({ name, ...field }) => (
        <SettingField
          key={name}
          {...field}
          value={request[name]}
          onChange={(value) => useLayoutRequest.setState({ [name]: value })}
        />
      ))}
      <span className="generator-aside muted" role="status">
        {mostRooms < request.rooms
          ? `Only ${counted(mostRooms, 'room')} fit: enlarge the grid`
          : `Up to ${2 * request.width - 1} × ${2 * request.height - 1} tiles`}
      </span>
    </>
  );
}

export const layoutGenerator: DungeonGenerator<LayoutTarget, LayoutResult> = {
  label: 'Floor plans',
  hint: 'Irregular rooms that interlock, as in one building',
  session: layoutSession,
  dimensions: LAYOUT_DIMENSIONS,
  Settings,
  follow: followLayout,
};
