import { writeActions, type Action } from './actions.ts';
import { Board } from './board.ts';
import { Game } from './game.ts';
import type { Level } from './level.ts';
import { byPersona } from './personas.ts';
import { Playtester } from './playtester.ts';
import { COLLECTED, HIT_POINTS, IN_HAND, JAVELIN, TILE, type Status } from './position.ts';

/** The third value is hit points, 0 for a corpse, or the stun counter of a minitaur. */
type MonsterTrace = readonly [x: number, y: number, vigour: number];

type TurnTrace = readonly [
  x: number,
  y: number,
  hp: number,
  javelinInHand: number,
  treasuresCollected: number,
  treasuresLeft: number,
  potionsLeft: number,
  killableMonstersLeft: number,
  status: Status,
  monsters: readonly MonsterTrace[],
];

const countLeft = (items: Int16Array): number => items.filter(Boolean).length;

function traceOf(game: Game): TurnTrace {
  const { terrain } = game.board;
  const { hero, monsterTiles, vigour, treasures, potions, status } = game.position;
  const { x, y } = terrain.pointOf(hero[TILE]!);
  const monsters = Array.from(monsterTiles, (tile, monster): MonsterTrace => {
    const place = terrain.pointOf(tile);
    return [place.x, place.y, vigour[monster]!];
  });
  return [
    x,
    y,
    hero[HIT_POINTS]!,
    Number(hero[JAVELIN] === IN_HAND),
    hero[COLLECTED]!,
    countLeft(treasures),
    countLeft(potions),
    game.countKillable(),
    status,
    monsters,
  ];
}

/** The state after each action. The rules go on after a win or a death. */
export function traceTurns(
  level: Level,
  actions: readonly Action[],
  hitPoints?: number,
): TurnTrace[] {
  const game = new Game(new Board(level), hitPoints);
  return actions.map((action) => {
    game.playTurn(action);
    return traceOf(game);
  });
}

export function tracePersonas(level: Level) {
  const board = new Board(level);
  const playtest = new Playtester().play(board);
  return byPersona((id) => {
    const { outcome, hp, treasures, monstersDead, actions } = playtest[id];
    const written = writeActions(actions, board.terrain.width);
    return { outcome, hp, turns: actions.length, treasures, monstersDead, actions: written };
  });
}
