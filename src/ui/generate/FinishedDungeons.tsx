import { RotateCcw } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { counted } from '../../model/wording.ts';
import { DUNGEON_DIMENSIONS } from '../../searches/dungeon/dimensions.ts';
import { COUNT_LIMITS, countsOf, SCREEN_SIDES, screenOf } from '../../searches/dungeon/request.ts';
import type { DungeonSuggestion } from '../../searches/dungeon/suggestion.ts';
import type { Follow } from '../../searches/follow.ts';
import { useDocument } from '../../state/document.ts';
import { NOTHING, select, useDungeonEditor } from '../../state/dungeon/editor.ts';
import {
  applySuggestedDungeon,
  dungeonSession,
  followDungeon,
  previewSuggestedDungeon,
  resetDungeonRequest,
  scopeOf,
  useDungeonRequest,
} from '../../state/generate/dungeons.ts';
import { settledDungeon } from '../../state/library/session.ts';
import { useFollow } from '../../state/suggestions/follow-setting.ts';
import { Button, Checkbox, IconButton, NumberField, Popover } from '../kit/index.ts';
import { FollowControl } from '../suggestions/FollowControl.tsx';
import type { Presenter } from '../suggestions/presenter.ts';
import { SearchPane } from '../suggestions/SearchPane.tsx';
import { PlanLegend, PlanThumbnail } from './PlanThumbnail.tsx';
import { SettingField } from './SettingField.tsx';

const HINTS: Readonly<Record<Follow, string>> = {
  close: 'Your dungeon, with one new idea in each suggestion.',
  style: 'Your rooms, rearranged and added to.',
  free: 'New rooms and a new plan. Only kept rooms stay.',
};

const NOTES: Readonly<Record<Follow, string>> = {
  close: 'Every room stays where it is',
  style: 'Your rooms, in new plans',
  free: 'Only kept rooms stay',
};

const FIELDS = [
  { name: 'rooms', label: 'Rooms', hint: 'The start and the exit included' },
  {
    name: 'locks',
    label: 'Locks',
    hint: 'On the way and on shortcuts. Doors that share a key count once',
  },
  {
    name: 'enemies',
    label: 'Enemies',
    hint: 'In the whole dungeon. Those in your rooms always stay',
  },
] as const;

const USUAL_SCREEN = { width: 13, height: 7 };

function Thumbnail({ value }: { readonly value: DungeonSuggestion }) {
  const touchedUp = dungeonSession.useState(({ findings }) =>
    findings?.target.follow === 'close' ? findings.target.dungeon : undefined,
  );
  return <PlanThumbnail dungeon={value.dungeon} before={touchedUp} />;
}

const presenter: Presenter<DungeonSuggestion> = {
  noun: 'dungeon',
  dimensions: DUNGEON_DIMENSIONS,
  Thumbnail,
  preview: previewSuggestedDungeon,
  apply: applySuggestedDungeon,
};

function ScreenSetting() {
  const own = screenOf(useDocument(settledDungeon));
  const screen = useDungeonRequest((request) => request.screen) ?? own;
  const [min, max] = SCREEN_SIDES;
  const label = screen ? `${screen.width} × ${screen.height}` : 'Screens…';
  return (
    <Popover label="Screens" trigger={<Button>{label}</Button>}>
      <div className="screen-setting">
        <Checkbox
          label="Make every room one screen, on a grid"
          checked={screen !== undefined}
          disabled={own !== undefined}
          onChange={(isOn) =>
            useDungeonRequest.setState({ screen: isOn ? USUAL_SCREEN : undefined })
          }
        />
        {screen &&
          (['width', 'height'] as const).map((side) => (
            <NumberField
              key={side}
              label={side === 'width' ? 'Width' : 'Height'}
              {...{ min, max }}
              value={screen[side]}
              onChange={(value) =>
                useDungeonRequest.setState({ screen: { ...screen, [side]: value } })
              }
            />
          ))}
      </div>
    </Popover>
  );
}

function Settings() {
  const request = useDungeonRequest();
  const counts = countsOf({ ...request, dungeon: useDocument(settledDungeon) });
  return (
    <div className="generator-settings" role="group" aria-label="What to ask for">
      {FIELDS.map(({ name, ...field }) => (
        <SettingField
          key={name}
          {...field}
          value={counts[name]}
          min={COUNT_LIMITS[name][0]}
          max={COUNT_LIMITS[name][1]}
          onChange={(value) => useDungeonRequest.setState({ [name]: value })}
        />
      ))}
      <ScreenSetting />
      <IconButton
        label="Ask for what my dungeon has"
        icon={RotateCcw}
        aria-disabled={Object.values(request).every((value) => value === undefined)}
        onClick={resetDungeonRequest}
      />
    </div>
  );
}

function Scope() {
  const follow = useFollow((state) => state.follow);
  const selection = useDungeonEditor((editor) => editor.selection);
  const selected = useDocument(({ dungeon }) => scopeOf(dungeon, selection).length);
  if (selected === 0) return <span>{NOTES[follow]}</span>;
  return (
    <>
      <strong className="search-scope">Only {counted(selected, 'selected room')}</strong>
      <Button onClick={() => select(NOTHING)}>All rooms</Button>
    </>
  );
}

/** The one grid of dungeons that start from the designer's own. */
export function FinishedDungeons({ chooser }: { readonly chooser: ReactNode }) {
  const isTouchingUp = dungeonSession.useState(
    ({ findings }) =>
      findings?.target.follow === 'close' && findings.target.dungeon!.rooms.length > 0,
  );
  useEffect(() => followDungeon(), []);
  return (
    <SearchPane
      session={dungeonSession}
      presenter={presenter}
      title={chooser}
      isRanked={isTouchingUp}
      above={
        <>
          <FollowControl session={dungeonSession} hints={HINTS}>
            <Scope />
          </FollowControl>
          {!isTouchingUp && <Settings />}
        </>
      }
      footer={<PlanLegend />}
    />
  );
}
