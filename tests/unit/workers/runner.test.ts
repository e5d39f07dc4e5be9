import { expect, it } from 'vitest';
import { SearchRunner } from '../../../workers/runner.ts';
import { axesOf, MIXED } from '../../support/rooms.mjs';

const REQUEST = {
  kind: 'room',
  target: { rows: MIXED },
  axes: axesOf(),
  profile: 'designer',
  seed: 1,
  favourites: { locked: [], focus: null },
  revision: 1,
};

/** A runner whose clock jumps by 5 ms at each reading, and whose slices run when asked to. */
function startRunner() {
  let time = 0;
  const waiting = [];
  const reports = [];
  const runner = new SearchRunner({
    now: () => (time += 5),
    defer: (callback) => waiting.push(callback),
    send: (report) => reports.push(report),
  });
  const run = (slices = Infinity) => {
    for (let i = 0; i < slices && waiting.length > 0; i++) waiting.shift()();
  };
  return { runner, reports, run };
}

it('rests when nothing improves, and wakes at the next request', async () => {
  const { runner, reports, run } = startRunner();
  const target = { rows: ['.D.', '...', '...'] };
  await runner.request({ ...REQUEST, target });
  run();
  const rested = reports.at(-1);
  expect(rested.isResting).toBe(true);
  await runner.request({ ...REQUEST, target: { rows: ['.D.', '...', '#..'] }, revision: 2 });
  run(5);
  expect(reports.at(-1)).toMatchObject({ revision: 2, isResting: false });
  expect(reports.at(-1).status.evaluations).toBeGreaterThan(rested.status.evaluations);
});

it('serves only the last of a burst of requests', async () => {
  const { runner, reports, run } = startRunner();
  await Promise.all([1, 2, 3].map((revision) => runner.request({ ...REQUEST, revision })));
  run(10);
  expect(new Set(reports.map(({ revision }) => revision))).toEqual(new Set([3]));
});

it('answers while paused, with the whole grid and the locked suggestions, and then stands still', async () => {
  const { runner, reports, run } = startRunner();
  await runner.request(REQUEST);
  run(100);
  runner.setPaused(true);
  run();
  const cells = new Set(reports.flatMap(({ elites }) => elites.map(({ cell }) => cell.join())));
  reports.length = 0;
  await runner.request({ ...REQUEST, favourites: { locked: [MIXED], focus: null }, revision: 2 });
  run();
  expect(reports).toHaveLength(1);
  expect(reports[0].elites).toHaveLength(cells.size);
  expect(reports[0].locked).toMatchObject([{ value: MIXED }]);
});

it('keeps what was sent to one search out of the next', async () => {
  async function firstReportAfterRestart(immigrants) {
    const { runner, reports, run } = startRunner();
    runner.setPaused(true);
    await runner.request(REQUEST);
    run();
    runner.adopt(immigrants);
    await runner.request({ ...REQUEST, seed: 2, revision: 2 });
    run();
    return reports.at(-1);
  }
  expect(await firstReportAfterRestart([MIXED])).toEqual(await firstReportAfterRestart([]));
});

it('recovers from what it is sent before its first request', async () => {
  const { runner, reports, run } = startRunner();
  runner.setPaused(true);
  runner.adopt([MIXED]);
  run();
  await runner.request(REQUEST);
  run();
  expect(reports[0].status.evaluations).toBe(1);
});
