import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { Adventure, type Moment, type Quest, type Result } from '../../game/adventure.ts';
import { movesTo } from '../../game/guide.ts';
import { wayFromRoom, wayThroughDungeon } from '../../game/quest.ts';
import { linkAt } from '../../model/doors.ts';
import { samePoint, tileAt, type Point } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { DOOR } from '../../model/tiles.ts';
import { currentDungeon } from '../document.ts';
import { currentRoom } from '../view.ts';
import type { PlayScope } from './commands.ts';
import { currentChoice } from './course.ts';
import { usePlaySettings } from './settings.ts';

/** The pace of a walk to a tile that was clicked. */
const STEP_MS = 130;

export interface Aim {
  readonly targets: readonly Point[];
  readonly chosen: number;
}

export interface PlayState {
  readonly quest: Quest;
  readonly moment: Moment;
  readonly aim: Aim | null;
  /** Why the last input did nothing. */
  readonly refusal: string | null;
}

/** Turns a player's input into turns. It reads the document once, and never writes to it. */
export class Player {
  readonly useState: UseBoundStore<StoreApi<PlayState>>;
  private adventure: Adventure;
  private nextStep: ReturnType<typeof setTimeout> | undefined;

  /** Null if there is no open tile to stand on. */
  static of(scope: PlayScope): Player | null {
    const [dungeon, room] = [currentDungeon(), currentRoom()];
    const way =
      scope === 'room' && room
        ? wayFromRoom(dungeon, room, currentChoice())
        : wayThroughDungeon(dungeon);
    return way && new Player({ ...way, dungeon, ...usePlaySettings.getState() });
  }

  constructor(quest: Quest) {
    this.adventure = new Adventure(quest);
    const moment = this.adventure.begin();
    this.useState = create<PlayState>(() => ({ quest, moment, aim: null, refusal: null }));
  }

  private get moment(): Moment {
    return this.useState.getState().moment;
  }

  move(direction: number): void {
    this.attempt((moment) => this.adventure.move(moment, direction));
  }

  wait(): void {
    this.attempt((moment) => this.adventure.wait(moment));
  }

  useDoor(): void {
    this.attempt((moment) => this.adventure.useDoor(moment));
  }

  undo(): void {
    this.show(this.moment.before ?? 'There is no turn to undo.');
  }

  restart(hitPoints = this.adventure.quest.hitPoints): void {
    usePlaySettings.setState({ hitPoints });
    this.adventure = new Adventure({ ...this.adventure.quest, hitPoints });
    this.useState.setState({ quest: this.adventure.quest });
    this.show(this.adventure.begin());
  }

  /** Takes aim at the nearest monster or, while aiming, throws. */
  useJavelin(): void {
    const { aim, moment } = this.useState.getState();
    if (aim) return this.throwAt(aim.targets[aim.chosen]!);
    if (moment.scene.status !== 'playing') return;
    if (!moment.scene.hasJavelin) return this.show('Step on the javelin to pick it up first.');
    const targets = this.adventure.targets(moment);
    if (targets.length === 0) return this.show('There is no monster in sight.');
    this.halt();
    this.useState.setState({ aim: { targets, chosen: 0 }, refusal: null });
  }

  shiftAim(by: number): void {
    const { aim } = this.useState.getState();
    if (aim) this.aimAt(aim.targets.at((aim.chosen + by) % aim.targets.length)!);
  }

  aimAt(tile: Point): void {
    const { aim } = this.useState.getState();
    const chosen = aim?.targets.findIndex((target) => samePoint(target, tile)) ?? -1;
    if (aim && chosen >= 0 && chosen !== aim.chosen)
      this.useState.setState({ aim: { ...aim, chosen } });
  }

  stopAiming(): void {
    this.useState.setState({ aim: null });
  }

  /** A click: throws while aiming; else walks to the tile, and through it if it is a door. */
  choose(tile: Point): void {
    const { aim, moment } = this.useState.getState();
    const { rows, hero } = moment.scene;
    if (aim) return this.throwAt(tile);
    if (samePoint(tile, hero)) return tileAt(rows, tile) === DOOR ? this.useDoor() : this.wait();
    const { game } = this.adventure.stageFor(moment);
    const moves = kitOf(this.adventure.quest.dungeon).isOpen(tileAt(rows, tile))
      ? movesTo(game, tile)
      : null;
    if (moves) this.walk(moves, tile);
    else this.attempt(() => 'There is no way there.');
  }

  /** Ends a walk that is under way. */
  halt(): void {
    clearTimeout(this.nextStep);
  }

  /** A walk stops at the first wound or fight, to let the player think again. */
  private walk([direction, ...rest]: readonly number[], destination: Point): void {
    if (direction === undefined) return this.passDoorAt(destination);
    this.move(direction);
    const { scene } = this.moment;
    const hasFought = scene.happenings.some(
      ({ actor, subject, deed }) =>
        deed !== 'drink' && deed !== 'loot' && [actor, subject].includes('hero'),
    );
    if (scene.status === 'playing' && !hasFought)
      this.nextStep = setTimeout(() => this.walk(rest, destination), STEP_MS);
  }

  private passDoorAt(tile: Point): void {
    const { room, scene } = this.moment;
    if (samePoint(scene.hero, tile) && linkAt(this.adventure.quest.dungeon, { ...tile, room }))
      this.useDoor();
  }

  private throwAt(tile: Point): void {
    this.attempt((moment) => this.adventure.throwAt(moment, tile));
  }

  private attempt(act: (moment: Moment) => Result): void {
    if (this.moment.scene.status === 'playing') this.show(act(this.moment));
  }

  private show(result: Result): void {
    this.halt();
    this.useState.setState(
      typeof result === 'string'
        ? { aim: null, refusal: result }
        : { aim: null, refusal: null, moment: result },
    );
  }
}
