import { ChartScatter, Route } from 'lucide-react';
import { useEffect } from 'react';
import type { DimensionWords, Suggestion } from '../../evolve/search.ts';
import { levelAlong } from '../../game/course.ts';
import { PERSONA_WORDS } from '../../game/persona-words.ts';
import { byPersona, PERSONA_IDS, type PersonaId } from '../../game/personas.ts';
import { bucketsOf, verdictOf } from '../../game/verdict.ts';
import type { PlayedLevel } from '../../searches/persona/target.ts';
import { useCourse } from '../../state/play/course.ts';
import * as search from '../../state/play/search.ts';
import { personaSession, usePersonaView } from '../../state/play/search.ts';
import { isTouchingUp } from '../../state/suggestions/room-target.ts';
import { currentRoom } from '../../state/view.ts';
import { RoomThumbnail } from '../art/index.ts';
import { Button, IconButton, Popover } from '../kit/index.ts';
import type { Presenter } from '../suggestions/presenter.ts';
import { ProfileSelect } from '../suggestions/ProfileSelect.tsx';
import { RoomFollow } from '../suggestions/RoomFollow.tsx';
import { Scope } from '../suggestions/Scope.tsx';
import { SearchPane } from '../suggestions/SearchPane.tsx';
import type { Slice } from '../suggestions/SuggestionGrid.tsx';
import { CourseControls } from './CourseControls.tsx';
import { endMarkers } from './level-markers.ts';
import { RangePlot } from './RangePlot.tsx';
import { SliceControls, useShownBucket } from './SliceControls.tsx';
import { Unplayable } from './Unplayable.tsx';
import './personas.css';

function wordsFor(id: PersonaId): DimensionWords {
  const { name, aim } = PERSONA_WORDS[id];
  return {
    label: name,
    technicalName: `${id}'s remaining hit points`,
    description: aim,
    ends: [`${name} suffers`, `${name} thrives`],
  };
}

function Thumbnail({ value }: { readonly value: PlayedLevel }) {
  const region = personaSession.useState(({ findings }) => findings?.target.region);
  const changedFrom = personaSession.useState((state) =>
    isTouchingUp(state) ? state.findings?.target.rows : undefined,
  );
  return (
    <RoomThumbnail
      rows={value.rows}
      room={currentRoom()}
      markers={endMarkers(value)}
      region={region}
      changedFrom={changedFrom}
    />
  );
}

function caption({ value: { playtest } }: Suggestion<PlayedLevel>): string[] {
  const { rewards, punishes } = verdictOf(bucketsOf(playtest));
  const nameOf = (id: PersonaId) => PERSONA_WORDS[id].shortName.toLowerCase();
  const verdict = punishes
    ? `Hurts ${nameOf(punishes)}`
    : rewards
      ? `Suits ${nameOf(rewards)}`
      : 'Balanced';
  return [verdict, PERSONA_IDS.map((id) => Math.max(0, playtest[id].hp)).join(' / ')];
}

const presenter: Presenter<PlayedLevel> = {
  noun: 'room',
  dimensions: byPersona(wordsFor),
  Thumbnail,
  preview: search.previewLevel,
  apply: search.applyLevel,
  caption,
  whyEmpty: (axes, cell) => (cell.length < axes.length ? 'Filtered out' : null),
};

function useSlice(): Slice {
  const filter = usePersonaView((view) => view.filter);
  const axes = personaSession.useState((state) => state.findings?.axes ?? state.axes);
  const shownBucket = useShownBucket();
  return (x, y) => {
    // The five balanced cells lie in five slices, so they are gathered on the diagonal.
    const bucket = filter === 'balanced' ? x : shownBucket;
    return search.passes(filter, search.bucketsAt(axes, [x, y, bucket])) ? [bucket] : null;
  };
}

function Results() {
  const showsRange = usePersonaView((view) => view.showsRange);
  useEffect(() => search.followWithSearch(), []);
  return (
    <SearchPane
      session={personaSession}
      presenter={presenter}
      slice={useSlice()}
      actions={
        <Popover
          label="Way through the room"
          trigger={<IconButton label="Way through the room" icon={Route} />}
        >
          <CourseControls />
        </Popover>
      }
      above={
        <>
          <RoomFollow session={personaSession} />
          {showsRange && <RangePlot />}
        </>
      }
      controls={<SliceControls />}
      footer={
        <>
          <ProfileSelect session={personaSession} />
          <Button
            variant="quiet"
            icon={ChartScatter}
            aria-pressed={showsRange}
            onClick={() => usePersonaView.setState({ showsRange: !showsRange })}
          >
            Expressive range
          </Button>
          <span className="persona-key muted">Hit points left: runner/collector/killer</span>
          <Scope session={personaSession} />
        </>
      }
    />
  );
}

/** Versions of the room that reward or punish a style of play. */
export function PersonaSuggestions() {
  const lack = levelAlong({}, { rows: [] }, useCourse());
  return typeof lack === 'string' ? <Unplayable reason={lack} /> : <Results />;
}
