import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** Checks the page as it stands, in both themes. It goes on after a violation, to list them all. */
export async function expectAccessible(page, screen = 'the page') {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(found, `${screen}, ${colorScheme}`).toEqual([]);
  }
}
