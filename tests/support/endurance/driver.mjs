import { KILLED, LOADED } from './actions.mjs';
import { Hands } from './hands.mjs';

/** Runs in the page: the text of the open dungeon, as storage holds it. */
const readSaved = () =>
  new Promise((resolve, reject) => {
    const { id } = JSON.parse(sessionStorage.getItem('undercroft.place'));
    const opening = indexedDB.open('undercroft');
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const request = opening.result.transaction('dungeons').objectStore('dungeons').get(id);
      request.onsuccess = () => resolve(request.result?.file);
      opening.result.close();
    };
  });

/**
 * Uses the editor at random, and throws at the first fault. The seed fixes the dice; what they
 * land on also depends on what the searches have found by then.
 * It takes no element handles, for each would keep a closed pane in memory.
 */
export class Driver {
  /** How often each action was taken. */
  tally = new Map();
  count = 0;
  #faults = [];

  constructor(page, random) {
    this.page = page;
    this.hands = new Hands(page, random);
    const report = (text) => text.includes(KILLED) || this.#faults.push(text);
    page.on('pageerror', (error) => report(`${error.message}\n${error.stack}`));
    page.on('console', (message) => message.type() === 'error' && report(message.text()));
    page.on('dialog', (dialog) => void dialog.accept());
    // With a listener, no file picker opens.
    page.on('filechooser', () => {});
  }

  /** Takes one of the actions that suit the place where the designer is. */
  async act(repertoire) {
    for (;;) {
      const { place, isTyping } = await this.#look();
      if (place === 'loading') {
        await this.page.locator(LOADED).first().waitFor();
        continue;
      }
      // Else the shortcuts would be typed into a field.
      if (isTyping && (place === 'room' || place === 'dungeon'))
        await this.page.focus('.viewport-surface');
      const [name, , action] = this.#choose(repertoire[place] ?? []);
      if ((await action(this.hands)) === false) continue;
      this.hands.note(`(${name})`);
      this.tally.set(name, (this.tally.get(name) ?? 0) + 1);
      this.count++;
      return;
    }
  }

  /** Closes all that is open, and goes to a room with its search running. */
  async returnToRoom() {
    const { hands, page } = this;
    for (let tries = 0, place; (place = (await this.#look()).place) !== 'room'; tries++) {
      if (tries === 30) this.#fail(`There is no way from the ${place} into a room.`);
      if (place === 'loading') await page.locator(LOADED).first().waitFor();
      else if (place !== 'dungeon') await hands.press('Escape');
      else for (const key of ['v', 'a', 'Enter']) await page.press('.viewport-surface', key);
    }
    await page.getByRole('tab', { name: 'Variations' }).press('Enter');
    await page.press('.viewport-surface', 'Shift+P');
    await page.locator('.suggestion-grid[data-revision]').first().waitFor();
  }

  async savedFile() {
    await this.page.locator('.save-state', { hasText: /^Saved$/ }).waitFor();
    await this.#look();
    return this.page.evaluate(readSaved);
  }

  async #look() {
    const view = await this.hands.look();
    if (view.place === 'crash') this.#faults.push(`The crash screen says: ${view.crash}`);
    if (this.#faults.length > 0) this.#fail(this.#faults.splice(0).join('\n'));
    return view;
  }

  #choose(actions) {
    const total = actions.reduce((sum, [, weight]) => sum + weight, 0);
    let rest = total * this.hands.random.fraction();
    return (
      actions.find(([, weight]) => (rest -= weight) < 0) ??
      this.#fail(`No action should have led to the ${this.hands.view.place}.`)
    );
  }

  #fail(fault) {
    throw new Error(`After ${this.count} actions: ${fault}\n… ${this.hands.trail.join(' ')}`);
  }
}
