import { create } from 'zustand';
import { missionOf } from '../../analysis/dungeon/structure/mission-of.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { BARE_MISSION, type Mission } from '../../model/mission.ts';
import type { OwnMission } from '../../searches/mission/as-it-is.ts';
import { MISSION_AXES, MISSION_DIMENSIONS } from '../../searches/mission/dimensions.ts';
import type { MissionTarget } from '../../searches/mission/mission-search.ts';
import { EQUAL_WEIGHTS, type ByObjective } from '../../searches/mission/objectives.ts';
import type { MissionResult } from '../../searches/mission/result.ts';
import { commit, currentDungeon, useDocument } from '../document.ts';
import { followTarget } from '../suggestions/follow.ts';
import { rememberAxes } from '../suggestions/remembered-axes.ts';
import { SearchSession } from '../suggestions/session.ts';

interface MissionSettings {
  readonly weights: ByObjective;
  readonly staysClose: boolean;
  /** For laying out the designer's own mission. */
  readonly allowsStairs: boolean;
  readonly seed: number;
}

export const useMissionSettings = create<MissionSettings>(() => ({
  weights: EQUAL_WEIGHTS,
  staysClose: false,
  allowsStairs: true,
  seed: 1,
}));

export const missionSession = new SearchSession<MissionTarget, MissionResult>({
  kind: 'mission',
  axes: MISSION_AXES,
});

rememberAxes(missionSession, MISSION_DIMENSIONS);

export const followMissions = (): (() => void) =>
  followTarget(missionSession, [useMissionSettings], () => {
    const { weights, staysClose } = useMissionSettings.getState();
    return { weights, staysClose, mission: currentDungeon().mission ?? null };
  });

/** A dungeon with no mission of its own is read as one. */
const missionIn = (dungeon: Dungeon): Mission =>
  dungeon.mission ?? missionOf(dungeon)?.mission ?? BARE_MISSION;

export const currentMission = (): Mission => missionIn(currentDungeon());

export const useMission = (): Mission => useDocument(({ dungeon }) => missionIn(dungeon));

export const ownMissionSession = new SearchSession<OwnMission, MissionResult>({
  kind: 'own-mission',
  axes: [],
  usesOneWorker: true,
});

export function followOwnMission(): () => void {
  // Its one result comes with the request, so there is nothing to run.
  ownMissionSession.setPaused(true);
  return followTarget(ownMissionSession, [useMissionSettings], () => {
    const { allowsStairs, seed } = useMissionSettings.getState();
    return { mission: currentMission(), weights: EQUAL_WEIGHTS, allowsStairs, seed };
  });
}

/** One undo step. The rooms stay until the mission is laid out, but the suggestions follow it. */
export function editMission(label: string, mission: Mission): void {
  if (mission === currentMission()) return;
  commit(label, (dungeon) => ({ ...dungeon, mission }));
  useMissionSettings.setState({ staysClose: true });
}
