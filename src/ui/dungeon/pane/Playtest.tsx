import { useEffect, useState } from 'react';
import type { DungeonPlaytest } from '../../../game/dungeon-playtest.ts';
import { HERO_HIT_POINTS, MOST_HIT_POINTS } from '../../../game/level.ts';
import { describeJourney, describeTrouble, PERSONA_WORDS } from '../../../game/persona-words.ts';
import { PERSONA_IDS, type PersonaId } from '../../../game/personas.ts';
import { findRoom } from '../../../model/dungeon.ts';
import { roomLabel } from '../../../model/labels.ts';
import { listed } from '../../../model/wording.ts';
import { useDocument } from '../../../state/document.ts';
import { usePlaytest } from '../../../state/dungeon/playtest.ts';
import { easeRoom, startPlaytest } from '../../../state/dungeon/playtesting.ts';
import { settledDungeon } from '../../../state/library/session.ts';
import { Button, NumberField } from '../../kit/index.ts';
import { ChoiceTable } from './ChoiceTable.tsx';
import { Pacing } from './Pacing.tsx';

const MOST_LISTED = 5;

const show = (shown: PersonaId): void => usePlaytest.setState({ shown });

function Results({ personas, troubleSpots, unvisited }: DungeonPlaytest) {
  const dungeon = useDocument(settledDungeon);
  const shown = usePlaytest((state) => state.shown);
  const nameOf = (id: string): string => roomLabel(findRoom(dungeon, id));
  return (
    <>
      <ChoiceTable
        label="Personas"
        headings={['Persona', 'Turns', 'Kills', 'Treasure']}
        rows={PERSONA_IDS.map((id) => ({
          id,
          name: PERSONA_WORDS[id].name,
          detail: describeJourney(personas[id], nameOf(personas[id].route.at(-1)!.room)),
          figures: [personas[id].turns, personas[id].monstersDead, personas[id].treasures],
        }))}
        chosen={shown}
        onChoose={show}
      />
      <Pacing />
      <h2 className="section-title">Trouble spots</h2>
      {troubleSpots.length === 0 && (
        <p className="muted">No room kills anyone or costs much health.</p>
      )}
      {troubleSpots.slice(0, MOST_LISTED).map((spot) => (
        <Button
          key={spot.room}
          variant="quiet"
          className="trouble-spot"
          onClick={() => easeRoom(spot.room)}
        >
          <span>
            <strong>{nameOf(spot.room)}</strong> {describeTrouble(spot)}
          </span>
          <span className="muted">Ease it…</span>
        </Button>
      ))}
      {unvisited.length > 0 && (
        <p className="muted">
          Hatched on the map: nobody enters {listed(unvisited.map(nameOf), MOST_LISTED)}.
        </p>
      )}
    </>
  );
}

export function Playtest() {
  const dungeon = useDocument(settledDungeon);
  const [hitPoints, setHitPoints] = useState(HERO_HIT_POINTS);
  const playtest = usePlaytest((state) => state.playtest);
  useEffect(() => startPlaytest(dungeon, hitPoints), [dungeon, hitPoints]);
  useEffect(() => () => usePlaytest.setState({ playtest: null }), []);
  return (
    <div className="paths playtest">
      <div className="paths-controls">
        <p className="paths-ends">Three personas play from the start to the exit.</p>
        <NumberField
          label="Hit points"
          min={1}
          max={MOST_HIT_POINTS}
          value={hitPoints}
          onChange={setHitPoints}
        />
      </div>
      {playtest && typeof playtest !== 'string' ? (
        <Results {...playtest} />
      ) : (
        <p className="muted" role="status">
          {playtest ?? 'Playing…'}
        </p>
      )}
    </div>
  );
}
