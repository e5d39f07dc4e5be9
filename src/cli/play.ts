import { Option, type Command } from 'commander';
import {
  miniDungeonsFormat,
  parseMiniDungeons,
  writeMiniDungeons,
} from '../formats/minidungeons.ts';
import { readActions, writeActions } from '../game/actions.ts';
import { levelOfRoom, whyUnplayable } from '../game/course.ts';
import { playtestDungeon } from '../game/dungeon-playtest.ts';
import { HERO_HIT_POINTS, levelFault, MOST_HIT_POINTS, type Level } from '../game/level.ts';
import { narrate, OUTCOME_WORDS } from '../game/narration.ts';
import {
  byName,
  describeJourney,
  describeTrouble,
  describeVerdict,
  PERSONA_WORDS,
} from '../game/persona-words.ts';
import { PERSONA_IDS } from '../game/personas.ts';
import { replay } from '../game/stage.ts';
import { tracePersonas, traceTurns } from '../game/trace.ts';
import { bucketsOf, verdictOf } from '../game/verdict.ts';
import { findRoom, type Dungeon } from '../model/dungeon.ts';
import { roomLabel } from '../model/labels.ts';
import { sizeOf } from '../model/grid.ts';
import { InputError } from '../model/input-error.ts';
import { kitOf } from '../model/kit.ts';
import { counted } from '../model/wording.ts';
import { chooseCourse, withCourseOptions, type CourseFlags } from './course-options.ts';
import { ANY_MAP, readImported } from './maps.ts';
import { jsonOption, wholeNumberFrom } from './options.ts';
import { printJson } from './output.ts';
import { roomToWorkOn } from './rooms.ts';

interface Flags extends CourseFlags {
  readonly actions?: string;
  readonly dungeon?: boolean;
  readonly hp?: number;
  readonly json?: boolean;
}

function readLevel(file: string, flags: Flags): Level {
  const { dungeon, format } = readImported(file);
  const room = roomToWorkOn(dungeon, flags.room, file);
  const level = levelOfRoom(dungeon, room, chooseCourse(dungeon, room, flags));
  const fault = levelFault(level);
  if (fault) throw new InputError(fault);
  // With its border back, a MiniDungeons level has the coordinates of its text.
  const isBordered = format === miniDungeonsFormat.description;
  return isBordered ? parseMiniDungeons(writeMiniDungeons(level)) : level;
}

function playActions(level: Level, text: string, { hp, json }: Flags): void {
  const { width, height } = sizeOf(level.rows);
  const actions = readActions(text, width, height);
  if (json) return printJson({ turns: traceTurns(level, actions, hp) });
  const scenes = replay(level, actions, hp).slice(1);
  scenes.forEach(({ hero, hitPoints, happenings }, turn) => {
    const action = writeActions([actions[turn]!], width).padEnd(6);
    const state = `at ${hero.x},${hero.y}`.padEnd(9) + `${hitPoints} HP`.padStart(6);
    const story = narrate(happenings, 'the hero', kitOf(level)).join(' ');
    console.log(`${`${turn + 1}`.padStart(3)}  ${action} ${state}  ${story}`.trimEnd());
  });
  const status = scenes.at(-1)?.status ?? 'playing';
  const ending = status === 'playing' ? 'Still playing' : OUTCOME_WORDS[status];
  console.log(`${ending} after ${counted(actions.length, 'turn')}`);
}

function playPersonas(level: Level, { json }: Flags): void {
  const personas = tracePersonas(level);
  const buckets = bucketsOf(personas);
  const verdict = verdictOf(buckets);
  const cell = PERSONA_IDS.map((id) => buckets[id]).join('');
  const problem = whyUnplayable(level);
  if (json) return printJson({ personas, cell, ...verdict, problem });
  for (const id of PERSONA_IDS) {
    const { outcome, hp, turns, treasures, monstersDead, actions } = personas[id];
    const tally = `${counted(treasures, 'treasure')}, ${counted(monstersDead, 'monster')} dead`;
    const ending = `${OUTCOME_WORDS[outcome].toLowerCase()} with ${hp} HP`;
    console.log(`${PERSONA_WORDS[id].name}: ${ending} after ${counted(turns, 'turn')}; ${tally}`);
    console.log(`  ${actions}`);
  }
  console.log(problem ?? `${describeVerdict(verdict, byName)} (cell ${cell})`);
}

function playDungeon(dungeon: Dungeon, { hp, json }: Flags): void {
  const playtest = playtestDungeon(dungeon, hp);
  if (typeof playtest === 'string') throw new InputError(playtest);
  if (json) return printJson(playtest);
  const nameOf = (id: string): string => roomLabel(findRoom(dungeon, id));
  for (const id of PERSONA_IDS) {
    const journey = playtest.personas[id];
    const { turns, treasures, monstersDead, route } = journey;
    const ending = describeJourney(journey, nameOf(route.at(-1)!.room));
    const tally = `${counted(treasures, 'treasure')}, ${counted(monstersDead, 'monster')} dead`;
    console.log(`${PERSONA_WORDS[id].name}: ${ending} after ${counted(turns, 'turn')}; ${tally}`);
  }
  for (const spot of playtest.troubleSpots)
    console.log(`${nameOf(spot.room)}: ${describeTrouble(spot)}`);
  if (playtest.unvisited.length > 0)
    console.log(`Nobody enters ${playtest.unvisited.map(nameOf).join(', ')}`);
}

function play(file: string, flags: Flags): void {
  if (flags.dungeon) return playDungeon(readImported(file).dungeon, flags);
  if (flags.hp !== undefined && flags.actions === undefined)
    throw new InputError(
      `--hp needs --actions or --dungeon: in a room the personas start with ${HERO_HIT_POINTS}`,
    );
  const level = readLevel(file, flags);
  if (flags.actions === undefined) playPersonas(level, flags);
  else playActions(level, flags.actions, flags);
}

export function registerPlay(program: Command): void {
  const command = program
    .command('play')
    .description(
      'have the three personas play a room or a dungeon, or play a room by a list of actions',
    )
    .argument('<file>', ANY_MAP);
  withCourseOptions(command)
    .addOption(
      new Option('--dungeon', 'play the whole dungeon, from its start to its exit').conflicts([
        'room',
        'from',
        'to',
        'actions',
      ]),
    )
    .option('--actions <list>', 'moves, waits and throws, as in "N E - J3,4"')
    .option(
      '--hp <n>',
      `the hit points to start with (default: ${HERO_HIT_POINTS})`,
      wholeNumberFrom(1, MOST_HIT_POINTS),
    )
    .addOption(jsonOption())
    .action(play);
}
