import { expect, test } from '@playwright/test';
import { encode } from 'fast-png';
import { GRAPH, ZELDA } from '../support/foreign-files.ts';
import { expectAccessible } from './support/axe.ts';
import { button, choose, expectChosen, expectRows, list } from './support/editor.ts';
import { openRows, pickFiles, savedDungeon, savedRows } from './support/files.ts';
import { alert, BLANK, nameField } from './support/storage.ts';
import { pause, waitForCells } from './support/suggestions.ts';

const MAP = `<map orientation="orthogonal" width="7" height="5" tilewidth="1" tileheight="1">
<tileset firstgid="1" source="sets/cave.tsx"/>
<layer name="Cave" width="7" height="5"><data encoding="csv">
1,1,1,1,1,1,1, 1,2,2,2,2,2,1, 1,2,2,3,2,2,1, 1,2,2,2,2,2,1, 1,1,1,4,1,1,1
</data></layer></map>`;
const TILESET = `<tileset tilewidth="1" tileheight="1" columns="4"><image source="cave.png"/>
<tile id="3" type="door"/></tileset>`;
const PICTURE = encode({ width: 4, height: 1, channels: 1, data: Uint8Array.of(10, 90, 170, 250) });

test.beforeEach(({ page }) => openRows(page, BLANK));

test('unknown tiles are assigned from a guess, and the room gets suggestions', async ({ page }) => {
  await pickFiles(page, { 'cave.png': PICTURE, 'CAVE.TMX': MAP, 'cave.tsx': TILESET });
  await expectChosen(page, 'Tile 1', 'Wall');
  await expectChosen(page, 'Tile 2', 'Floor');
  await expect(page.getByRole('region', { name: 'What was found' })).toContainText(
    '19 walls, guessed',
  );
  const sprite = page
    .getByRole('listitem')
    .filter({ has: list(page, 'Tile 3') })
    .locator('canvas');
  const shadeOf = (canvas) => canvas.getContext('2d').getImageData(32, 32, 1, 1).data[0];
  await expect.poll(() => sprite.evaluate(shadeOf)).toBeCloseTo(170, -1);
  await expectAccessible(page, 'Import');

  await choose(page, 'Tile 3', 'Treasure');
  await button(page, 'Open').click();
  await expectRows(page, ['#######', '#.....#', '#..$..#', '#.....#', '###D###']);
  await waitForCells(page, 1);
});

test('several maps take their turns, and a skipped or bad one changes nothing', async ({
  page,
}) => {
  await pause(page);
  const tilted = MAP.replace('orthogonal', 'isometric');
  await pickFiles(page, { 'a.tmx': MAP, 'b.tmx': tilted, 'c.txt': ZELDA, 'd.dot': GRAPH });
  await expect(page.getByRole('dialog', { name: 'Import a.tmx' })).toContainText(
    '"cave.tsx" did not come',
  );
  await expect(alert(page, 'b.tmx: the map is "isometric"')).toBeVisible();
  await button(page, 'Skip').click();
  await expect(page.getByRole('dialog', { name: 'Import c.txt' })).toContainText('2 rooms, 1 link');
  expect(await savedRows(page)).toEqual(BLANK);
  await button(page, 'Open all 2').click();
  await expect(nameField(page)).toHaveValue('d');
  expect((await savedDungeon(page)).mission.nodes).toHaveLength(3);
});

test('what is assigned in one map is not carried to the next of the same name', async ({
  page,
}) => {
  await pause(page);
  const dataTransfer = await page.evaluateHandle((map) => {
    const transfer = new DataTransfer();
    for (const text of [map, map]) transfer.items.add(new File([text], 'cave.tmx'));
    return transfer;
  }, MAP);
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await choose(page, 'Tile 1', 'Trap');
  await expectChosen(page, 'Tile 1', 'Trap');
  await button(page, 'Skip').click();
  await expectChosen(page, 'Tile 1', 'Wall');
});

test('a long reading shows that it is busy, and can be stopped', async ({ page }) => {
  await pause(page);
  await page.evaluate(() => {
    // Its questions never reach it, so it never answers.
    window.Worker = class extends Worker {
      postMessage() {}
    };
  });
  const starting = page.waitForEvent('worker', (worker) => worker.url().includes('transfer'));
  await pickFiles(page, { 'cave.txt': '###\n#.#\n###' });
  const ending = (await starting).waitForEvent('close');
  await expect(page.getByText('Reading “cave.txt”…')).toBeVisible();
  await button(page, 'Stop').click();
  await ending;
  await expect(page.getByText('Reading “cave.txt”…')).toBeHidden();
  expect(await savedRows(page)).toEqual(BLANK);
});

test('a grid pasted from a spreadsheet opens, unless a field takes the text', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('D\t.\t.\r\n.\te\t.\r\n.\t.\t#\r\n'));
  await nameField(page).press('ControlOrMeta+v');
  await expect(nameField(page)).toHaveValue(/D\t\./);
  await expectRows(page, BLANK);
  await page.getByRole('application').press('ControlOrMeta+v');
  await expectRows(page, ['D..', '.e.', '..#']);
  await expect(nameField(page)).toHaveValue('Pasted map');
});
