import { runSearch } from '../../dist/node/evolve/search.js';
import { miniDungeonsRows, parseMiniDungeons } from '../../dist/node/formats/minidungeons.js';
import { PERSONA_IDS } from '../../dist/node/game/personas.js';
import { Playtester } from '../../dist/node/game/playtester.js';
import { tracePersonas } from '../../dist/node/game/trace.js';
import { bucketsOf, verdictOf } from '../../dist/node/game/verdict.js';
import { PersonaSearch } from '../../dist/node/searches/persona/persona-search.js';
import { PERSONA_AXES } from '../../dist/node/searches/persona/target.js';
import { withEditor } from './browser.mjs';
import { measureStroke } from './painting.mjs';
import { cpuSecondsOf, heading } from './report.mjs';
import { overSeeds } from './seeds.mjs';

const SEEDS = 3;
/** Ten by ten with its border of wall. */
const TARGET = { rows: Array(8).fill('.'.repeat(8)), ends: null };
const RUNS = [
  { profile: 'designer', evaluations: 3000, wanted: 110 },
  { profile: 'reference', evaluations: 30_000, wanted: 123 },
];
/** Counts the levels that the personas play, for a level whose exit is walled off costs them nothing. */
function countingPlays(task) {
  const { play } = Object.getOwnPropertyDescriptors(Playtester.prototype);
  let levels = 0;
  Playtester.prototype.play = function (board) {
    levels++;
    return play.value.call(this, board);
  };
  let result;
  const seconds = cpuSecondsOf(() => (result = task()));
  Object.defineProperty(Playtester.prototype, 'play', play);
  return { result, levelsPerSecond: levels / seconds };
}

/** Whether a new playtester, given only the elite's text, leaves each persona the same hit points. */
function playsTheSame({ value }) {
  const again = tracePersonas(parseMiniDungeons(miniDungeonsRows(value).join('\n')));
  return PERSONA_IDS.every((id) => again[id].hp === value.playtest[id].hp);
}

export const searchPersonas = (profile, evaluations, seeds) =>
  overSeeds(seeds, (seed) =>
    runSearch(
      new PersonaSearch({ target: TARGET, axes: PERSONA_AXES, profile, seed }),
      evaluations,
    ),
  ).results;

export const verdictsOn = (elites) =>
  elites.map(({ value }) => verdictOf(bucketsOf(value.playtest)));

export const isBalanced = ({ rewards, punishes }) => !rewards && !punishes;

function measureSearch({ profile, evaluations, wanted }) {
  const { result: elites, levelsPerSecond } = countingPlays(() =>
    searchPersonas(profile, evaluations, SEEDS).flat(),
  );
  const verdicts = verdictsOn(elites);
  const mean = (matches) => (verdicts.filter(matches).length / SEEDS).toFixed(1);
  const means = (effect) =>
    PERSONA_IDS.map((id) => mean((each) => each[effect] === id)).join(' / ');
  return {
    run: `${profile}, ${evaluations}`,
    cells: Number(mean(() => true)),
    'cells wanted': wanted,
    balanced: Number(mean(isBalanced)),
    'dominant R/TC/MK': means('rewards'),
    'submissive R/TC/MK': means('punishes'),
    'levels per CPU second (400 wanted)': Math.round(levelsPerSecond),
    'same when replayed': elites.every(playsTheSame),
  };
}

/** Runs in the page: the milliseconds from choosing a tab until its grid shows five suggestions. */
async function timeToSuggestions(tab) {
  const start = performance.now();
  tab.focus();
  const shown = () => document.querySelectorAll('.search-pane:has(.persona-key) .choice').length;
  while (shown() < 5) await new Promise(requestAnimationFrame);
  return Math.round(performance.now() - start);
}

/** In the room that a first visit opens. */
export const measureEditor = () =>
  withEditor(async (page, url) => {
    const tab = (name) => page.getByRole('tab', { name, exact: true });
    const stroke = async () => {
      const { framesPerSecond, cpuMsPerFrame } = await measureStroke(page, {
        width: 13,
        height: 7,
      });
      return `${framesPerSecond.toFixed()} frames a second, ${cpuMsPerFrame.toFixed(1)} CPU ms a frame`;
    };
    await page.goto(url);
    await page.locator('.choice').first().waitFor();
    const firstMs = await tab('Persona search').evaluate(timeToSuggestions);
    await page.getByRole('button', { name: 'Trap', exact: true }).click();
    // The first stroke warms the code up.
    await stroke();
    const withSearch = await stroke();
    await tab('Personas').click();
    await page.getByRole('slider', { name: 'Turn' }).waitFor();
    return {
      'five suggestions, in ms (1000 wanted)': firstMs,
      'painting beside the search (60 wanted)': withSearch,
      'painting beside the personas (60 wanted)': await stroke(),
    };
  });

export async function run() {
  heading('Persona search on 10x10, mean of three seeds');
  console.table(RUNS.map(measureSearch));
  console.table(await measureEditor());
}
