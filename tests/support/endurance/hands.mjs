const HOVER = { type: 'mouseMoved' };
const PRESS = { type: 'mousePressed', button: 'left', buttons: 1, clickCount: 1 };
const DRAG = { type: 'mouseMoved', button: 'left', buttons: 1 };
const RELEASE = { type: 'mouseReleased', button: 'left', buttons: 0, clickCount: 1 };

/** Runs in the page: where the designer is, and the box of the canvas. */
function survey() {
  const find = (selector) => document.querySelector(selector);
  const canvas = find('.viewport-surface');
  const isRoom = canvas?.ariaLabel === 'Room canvas';
  const place =
    (find('.crash-screen') && 'crash') ||
    (find('[role=menu]') && 'menu') ||
    (find('.play') && 'play') ||
    (find('[role=dialog]') && 'dialog') ||
    (canvas ? (isRoom ? 'room' : 'dungeon') : 'loading');
  return {
    place,
    box: canvas?.getBoundingClientRect().toJSON(),
    isTyping: document.activeElement?.matches('input, select'),
    crash: find('.crash-screen pre')?.textContent,
  };
}

/** Runs in the page: one of the matching controls that a pointer can reach, chosen by `share`. */
function aim([selector, share]) {
  const controls = [...document.querySelectorAll(selector)];
  const first = Math.floor(share * controls.length);
  for (const control of [...controls.slice(first), ...controls.slice(0, first)]) {
    const { left, top, width, height } = control.getBoundingClientRect();
    const [x, y] = [left + width / 2, top + height / 2];
    if (!control.disabled && control.contains(document.elementFromPoint(x, y)))
      return { x, y, name: (control.ariaLabel ?? control.textContent).slice(0, 40) };
  }
  return null;
}

/** Real input at random, which never waits for the page to be ready for it. */
export class Hands {
  /** What was pressed and clicked, for the report of a fault. */
  trail = [];
  #session;

  constructor(page, random) {
    this.page = page;
    this.random = random;
    this.#session = page.context().newCDPSession(page);
  }

  async look() {
    this.view = await this.page.evaluate(survey);
    return this.view;
  }

  note(text) {
    this.trail = [...this.trail.slice(-24), text];
  }

  /** Presses one of the keys, which are parted by spaces. */
  async press(keys) {
    const key = this.random.pick(keys.split(' '));
    this.note(key);
    await this.page.keyboard.press(key);
  }

  /** Tells whether there was such a control. */
  async point(selector, ...thenEvents) {
    const spot = await this.page.evaluate(aim, [selector, this.random.fraction()]);
    if (!spot) return false;
    this.note(`“${spot.name}”`);
    await this.#mouse([HOVER, ...thenEvents].map((event) => [event, spot]));
    return true;
  }

  click(selector) {
    return this.point(selector, PRESS, RELEASE);
  }

  /** Drags over the canvas, and perhaps does something else before letting go. */
  async drag(moves, interruption) {
    const { x, y, width, height } = this.view.box;
    const within = (length) => length * (0.15 + 0.7 * this.random.fraction());
    const spots = Array.from({ length: moves + 1 }, () => ({
      x: x + within(width),
      y: y + within(height),
    }));
    this.note('drag');
    const dragging = this.#mouse(spots.map((spot, i) => [i === 0 ? PRESS : DRAG, spot]));
    if (interruption) await dragging.then(interruption);
    await Promise.all([dragging, this.#mouse([[RELEASE, spots.at(-1)]])]);
  }

  /** Playwright's mouse waits for a frame at every event. These are sent together. */
  async #mouse(events) {
    const session = await this.#session;
    await Promise.all(
      events.map(([event, { x, y }]) =>
        session.send('Input.dispatchMouseEvent', { ...event, x, y }),
      ),
    );
  }
}
