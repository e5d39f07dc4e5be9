import { expect, test } from '@playwright/test';
import { Random } from '../../src/evolve/random.ts';
import { fromFileData } from '../../src/formats/native/read.ts';
import { EVERYTHING } from '../support/endurance/actions.mjs';
import { Driver } from '../support/endurance/driver.mjs';

const only = (name) => ({ room: EVERYTHING.room.filter(([each]) => each === name) });

test('random use raises no error, and leaves a valid document', async ({ page }) => {
  test.slow();
  const driver = new Driver(page, new Random(1));
  await page.goto('/');
  for (const mishap of ['kill a worker', 'reload']) {
    for (let i = 0; i < 80; i++) await driver.act(EVERYTHING);
    await driver.returnToRoom();
    await driver.act(only(mishap));
  }
  const { rooms } = fromFileData(JSON.parse(await driver.savedFile()), '');
  expect(rooms).not.toHaveLength(0);
});

test('the driver notices an error in the page', async ({ page }) => {
  const driver = new Driver(page, new Random(1));
  await page.goto('/');
  await page.evaluate(() => console.error('planted'));
  await expect(driver.act(EVERYTHING)).rejects.toThrow('planted');
});
