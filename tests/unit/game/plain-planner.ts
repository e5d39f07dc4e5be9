import { throwAt, WAIT } from '../../../src/game/actions.ts';
import { Game } from '../../../src/game/game.ts';
import { PERSONAS } from '../../../src/game/personas.ts';
import { ELSEWHERE, IN_HAND, JAVELIN, TILE } from '../../../src/game/position.ts';
import { NOWHERE } from '../../../src/game/terrain.ts';

function actionsOf({ board, position: { hero, monsterTiles } }) {
  const aims = hero[JAVELIN] === IN_HAND ? [...new Set(monsterTiles)] : [];
  return [
    ...aims.filter((tile) => board.geometry.sees(hero[TILE], tile)).map(throwAt),
    ...[0, 1, 2, 3].filter((side) => board.terrain.beside(hero[TILE], side) !== NOWHERE),
  ];
}

/** One search exactly as the rules word it: 500 expansions, nothing remembered, nothing skipped. */
function search(game, persona, words) {
  const { position } = game;
  function nodeFor(actions) {
    if (position.hero[JAVELIN] !== IN_HAND) position.hero[JAVELIN] = ELSEWHERE;
    const cost = persona.costOf(game) + persona.costOfATurn * actions.length;
    return { actions, cost, words: position.words.slice(), isWon: position.status === 'won' };
  }
  function childrenOf(node) {
    position.words.set(node.words);
    return actionsOf(game).map((action) => {
      position.words.set(node.words);
      game.playTurn(action);
      return nodeFor([...node.actions, action]);
    });
  }
  const cheapest = (nodes) => nodes.reduce((best, node) => (node.cost < best.cost ? node : best));

  position.words.set(words);
  const root = nodeFor([]);
  const frontier = [root];
  const wins = [];
  for (let count = 0; count < 500 && frontier.length > 0; count++) {
    const [node] = frontier.splice(frontier.indexOf(cheapest(frontier)), 1);
    if (node.isWon) wins.push(node);
    frontier.push(...childrenOf(node));
  }
  const choices = wins.length > 0 ? wins : childrenOf(root);
  return choices.length > 0 ? cheapest(choices).actions : [WAIT];
}

/** A persona's first actions. */
export function playPlainly(board, id, mostTurns) {
  const [game, scratch] = [new Game(board), new Game(board)];
  const actions = [];
  let plan = [];
  while (game.position.status === 'playing' && actions.length < mostTurns) {
    if (plan.length === 0) plan = search(scratch, PERSONAS[id], game.position.words);
    actions.push(plan.shift());
    game.playTurn(actions.at(-1));
  }
  return actions;
}
