import { InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../model/input-error.ts';
import type { Mission } from '../../model/mission.ts';
import { MissionAsItIs, type OwnMission } from '../../searches/mission/as-it-is.ts';
import { MISSION_AXES, MISSION_DIMENSIONS } from '../../searches/mission/dimensions.ts';
import { MissionSearch, type MissionTarget } from '../../searches/mission/mission-search.ts';
import { EQUAL_WEIGHTS, OBJECTIVES, whyNotWeights } from '../../searches/mission/objectives.ts';
import type { ByObjective } from '../../searches/mission/objectives.ts';
import type { MissionResult } from '../../searches/mission/result.ts';
import { readDungeonFile } from '../maps.ts';
import { numberFrom } from '../options.ts';
import { addAxisOptions, axesOf, type AxisFlags } from '../axis-options.ts';
import type { Generator } from './generator.ts';

interface Flags extends AxisFlags {
  readonly weights: ByObjective;
  readonly like?: string;
  readonly layOut?: string;
  readonly stairs: boolean;
}

const parseWeight = numberFrom(0, 1000);

/** Takes "path=2,balance=0", or all five numbers in order. */
function parseWeights(text: string): ByObjective {
  const items = text.split(',').map((item) => item.trim().split('='));
  const isBare = items.length === OBJECTIVES.length && items.every(({ length }) => length === 1);
  const weights = { ...EQUAL_WEIGHTS };
  items.forEach((item, at) => {
    const name = isBare ? OBJECTIVES[at] : OBJECTIVES.find((objective) => objective === item[0]);
    if (!name || item.length !== (isBare ? 1 : 2))
      throw new InvalidArgumentError(
        `It must be like path=2,balance=0, naming any of ${OBJECTIVES.join(', ')}.`,
      );
    weights[name] = parseWeight(item.at(-1)!);
  });
  const refusal = whyNotWeights(weights);
  if (refusal) throw new InvalidArgumentError(refusal);
  return weights;
}

function readMission(path: string): Mission {
  const { mission } = readDungeonFile(path);
  if (!mission) throw new InputError(`${path}: it holds no mission`);
  return mission;
}

export const missionGenerator: Generator<Flags, MissionTarget | OwnMission, MissionResult> = {
  name: 'mission',
  description: 'graphs of fights, puzzles and rewards, laid out as rooms',
  evaluations: 30_000,
  canFurnish: true,

  addOptions(command) {
    command
      .addOption(
        new Option('--weights <list>', `like path=2,balance=0, for ${OBJECTIVES.join(', ')}`)
          .argParser(parseWeights)
          .default(EQUAL_WEIGHTS, '1 each'),
      )
      .option('--like <file>', "breed from this file's mission, and stay close to it")
      .addOption(
        new Option(
          '--lay-out <file>',
          "lay out this file's mission as it is, instead of searching",
        ).conflicts('like'),
      )
      .option('--no-stairs', 'with --lay-out: refuse a mission that does not lie flat');
    addAxisOptions(command, MISSION_DIMENSIONS, MISSION_AXES);
  },

  request(flags) {
    const { weights, like, layOut, stairs } = flags;
    const axes = axesOf(flags);
    if (layOut !== undefined)
      return { target: { mission: readMission(layOut), weights, allowsStairs: stairs }, axes };
    if (!stairs) throw new InputError('--no-stairs goes with --lay-out');
    const mission = like === undefined ? null : readMission(like);
    return { target: { mission, weights, staysClose: true }, axes };
  },
  search: ({ target, ...options }) =>
    'allowsStairs' in target
      ? new MissionAsItIs({ ...options, target })
      : new MissionSearch({ ...options, target }),
  dungeonOf: ({ dungeon }) => dungeon,
  fields: ({ value: { emptyShare, objectives, locks, stairs, findings } }) => ({
    emptyShare,
    objectives,
    locks,
    stairs,
    findings,
  }),
};
