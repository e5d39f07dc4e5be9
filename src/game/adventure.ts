import { doorBeyond, linkAt } from '../model/doors.ts';
import { findRoom, sameSpot, type Dungeon, type Spot } from '../model/dungeon.ts';
import { COMPASS, tileAt, type Point } from '../model/grid.ts';
import { kindRules, kitOf } from '../model/kit.ts';
import { DOOR, isBuiltIn, VOID } from '../model/tiles.ts';
import { throwAt, WAIT, type Action } from './actions.ts';
import { lookAround, NO_PROGRESS, passDoor, type Advance, type Progress } from './doors.ts';
import { narrate } from './narration.ts';
import { COLLECTED, ELSEWHERE, HAS_WON, HIT_POINTS, IN_HAND, JAVELIN, TILE } from './position.ts';
import { Stage, type Scene } from './stage.ts';
import { NOWHERE } from './terrain.ts';

/** Where a play of a dungeon begins, and what ends it. */
export interface Quest {
  readonly dungeon: Dungeon;
  readonly start: Spot;
  readonly goal: Spot | null;
  readonly hitPoints: number;
}

/** An adventure between two turns. It never changes, so to undo is to go back to `before`. */
export interface Moment extends Progress {
  readonly before: Moment | null;
  readonly turn: number;
  readonly room: string;
  readonly scene: Scene;
  /** What the last turn brought, in sentences. */
  readonly story: readonly string[];
  /** Each room that the hero has been in, as it was left. */
  readonly positions: ReadonlyMap<string, Int32Array>;
}

/** The next moment, or why the hero cannot do that. A refusal costs no turn. */
export type Result = Moment | string;

/** A whole dungeon, played a room at a time: only the monsters of the hero's room act. */
export class Adventure {
  readonly quest: Quest;
  private staged: { readonly room: string; readonly stage: Stage; opening: Int32Array } | undefined;

  constructor(quest: Quest) {
    this.quest = quest;
  }

  begin(): Moment {
    return this.arrive(null, this.quest.start, { progress: NO_PROGRESS, story: [] });
  }

  /** A step outwards from a door goes through it. */
  move(moment: Moment, direction: number): Result {
    const { board, position } = this.stageFor(moment).game;
    if (board.terrain.beside(position.hero[TILE]!, direction) !== NOWHERE)
      return this.play(moment, direction);
    const { hero, rows } = moment.scene;
    const { x, y } = COMPASS[direction]!;
    const ahead = tileAt(rows, { x: hero.x + x, y: hero.y + y });
    if (ahead === VOID && tileAt(rows, hero) === DOOR) return this.useDoor(moment);
    const { char, name } = kitOf(this.quest.dungeon).kindOf(ahead);
    return isBuiltIn(char) ? 'A wall is in the way.' : `The ${name.toLowerCase()} is in the way.`;
  }

  useDoor(moment: Moment): Result {
    const { dungeon } = this.quest;
    const { hero, rows } = moment.scene;
    if (tileAt(rows, hero) !== DOOR) return 'There is no door here.';
    const door = { ...hero, room: moment.room };
    const link = linkAt(dungeon, door);
    if (!link) return 'This door leads nowhere yet.';
    const passed = passDoor(dungeon, link, moment.room, moment.scene, moment);
    return typeof passed === 'string'
      ? passed
      : this.arrive(moment, doorBeyond(dungeon, door)!, passed);
  }

  wait(moment: Moment): Moment {
    return this.play(moment, WAIT);
  }

  /** The tiles of the living monsters that a throw can reach, nearest first. */
  targets(moment: Moment): Point[] {
    const { game } = this.stageFor(moment);
    const { terrain } = game.board;
    const living = moment.scene.monsters.filter(({ isAlive }) => isAlive);
    const distanceTo = (tile: number) => terrain.manhattan(game.position.hero[TILE]!, tile);
    return [...new Set(living.map((monster) => terrain.tileAt(monster)))]
      .filter((tile) => game.victimAt(tile) >= 0)
      .sort((a, b) => distanceTo(a) - distanceTo(b))
      .map((tile) => terrain.pointOf(tile));
  }

  throwAt(moment: Moment, target: Point): Result {
    const { game } = this.stageFor(moment);
    const tile = game.board.terrain.tileAt(target);
    const isTarget = tileAt(moment.scene.rows, target) !== VOID && game.victimAt(tile) >= 0;
    return isTarget ? this.play(moment, throwAt(tile)) : 'There is no monster in sight there.';
  }

  /** The stage of a moment's room, set as it was at that moment. */
  stageFor({ room, positions }: Moment): Stage {
    return this.setStage(room, positions.get(room));
  }

  private setStage(room: string, position: Int32Array | undefined): Stage {
    const { dungeon, goal, hitPoints } = this.quest;
    if (this.staged?.room !== room) {
      const { rows, ground } = findRoom(dungeon, room)!;
      const exit = goal?.room === room ? goal : null;
      const stage = new Stage(
        { rows, ground, start: { x: 0, y: 0 }, exit, ...kindRules(dungeon) },
        hitPoints,
      );
      this.staged = { room, stage, opening: stage.game.position.words.slice() };
    }
    this.staged.stage.game.position.words.set(position ?? this.staged.opening);
    return this.staged.stage;
  }

  private play(moment: Moment, action: Action): Moment {
    const stage = this.stageFor(moment);
    const scene = stage.play(action);
    const isRearmed = scene.hasJavelin && !moment.scene.hasJavelin;
    const story = narrate(scene.happenings, 'you', kitOf(this.quest.dungeon));
    if (isRearmed) story.push('You picked up the javelin.');
    return this.record(moment, moment.room, stage, scene, { progress: moment, story });
  }

  private arrive(before: Moment | null, spot: Spot, advance: Advance): Moment {
    const stage = this.setStage(spot.room, before?.positions.get(spot.room));
    const { hero } = stage.game.position;
    hero[TILE] = stage.game.board.terrain.tileAt(spot);
    if (before) {
      hero[HIT_POINTS] = before.scene.hitPoints;
      hero[COLLECTED] = before.scene.treasures;
      hero[HAS_WON] = Number(sameSpot(spot, this.quest.goal));
      if (before.scene.hasJavelin || hero[JAVELIN] === hero[TILE]) hero[JAVELIN] = IN_HAND;
      else if (hero[JAVELIN] === IN_HAND) hero[JAVELIN] = ELSEWHERE;
    }
    return this.record(before, spot.room, stage, stage.scene(), advance);
  }

  private record(
    before: Moment | null,
    room: string,
    stage: Stage,
    scene: Scene,
    { progress, story }: Advance,
  ): Moment {
    const seen = lookAround(this.quest.dungeon, { ...scene.hero, room }, progress);
    return {
      ...seen.progress,
      before,
      turn: before ? before.turn + 1 : 0,
      room,
      scene,
      story: [...story, ...seen.story],
      positions: new Map(before?.positions).set(room, stage.game.position.words.slice()),
    };
  }
}
