/** The message of the error that kills a worker, which is therefore no fault. */
export const KILLED = 'killed by the endurance run';

export const LOADED = '.viewport-surface, .crash-screen';

const CONTROLS = ':is(button, input:not([type=file]), summary, [role=slider], [role=option])';
const SIDE = `.workspace :is(.search-pane, .dungeon-pane, [role=tabpanel]) ${CONTROLS}`;
const HISTORY = 'Control+z Control+z Control+Shift+Z';

const press = (keys) => (hands) => hands.press(keys);
const click = (selector) => (hands) => hands.click(selector);
const inTurn =
  (...steps) =>
  async (hands) => {
    for (const step of steps) if ((await step(hands)) === false) return false;
    return true;
  };

const stroke = (hands) => hands.drag(hands.random.below(3));
const pointAtSuggestion = (hands) => hands.point('.suggestion-grid .choice');
const chooseOption = click('[role^=menuitem]');

/** The browser draws an open list itself, out of a script's reach. */
const chooseFrom =
  (selector) =>
  ({ page, random }) =>
    page.evaluate(
      ([lists, which, option]) => {
        const selects = document.querySelectorAll(lists);
        const select = selects[Math.floor(which * selects.length)];
        if (!select) return false;
        select.selectedIndex = Math.floor(option * select.length);
        return select.dispatchEvent(new Event('change', { bubbles: true }));
      },
      [selector, random.fraction(), random.fraction()],
    );

async function killWorker({ page, random }) {
  if (page.workers().length === 0) return false;
  const worker = random.pick(page.workers());
  const isSilent = random.chance(0.3);
  const kill = ([silently, message]) =>
    void setTimeout(() => {
      if (!silently) throw new Error(message);
      self.close();
    });
  // It may be ending already, and then it never answers.
  worker.evaluate(kill, [isSilent, KILLED]).catch(() => {});
  return true;
}

async function reload({ page }) {
  await page.reload();
  await page.locator(LOADED).first().waitFor();
}

async function resize(hands) {
  if (!(await hands.click('[aria-label^="Resize room, now"]'))) return false;
  await hands.page.locator('[role=dialog]').first().waitFor();
  if (await hands.click('[role=dialog] input:not([type=radio])')) {
    await hands.press('Control+a');
    await hands.page.keyboard.type(`${3 + hands.random.below(18)}`);
  }
  return hands.press('Enter');
}

// Each action is a name, a weight and a function, which returns false if it found nothing to act on.

const SUGGESTING = [
  ['apply a suggestion', 6, click('.choice')],
  ['preview a suggestion', 2, pointAtSuggestion],
  ['lock or steer', 3, inTurn(pointAtSuggestion, click(':hover > .suggestion-actions button'))],
  ['change an axis', 2, chooseFrom('.axis-controls select')],
  ['undo or redo', 8, press(HISTORY)],
];

const PAINTING = [
  ['stroke', 16, stroke],
  ['interrupt a stroke', 2, (hands) => hands.drag(1, () => hands.press(`${HISTORY} x z 2 r`))],
  ['choose a tool', 8, press('b b b e f i n u r l w h v Shift+U')],
  ['choose a tile', 8, press('1 1 1 2 2 3 4 5 6 7 8 9')],
  ['edit the selection', 5, press('x y z k Delete Control+a Control+c Control+x Control+v')],
  ['change the view', 3, press('g o Shift+O Shift+G + 0 0')],
  ['restart the search', 0.5, press('Shift+P')],
  ['resize', 1, resize],
];

const ROAMING = [
  ['use the side pane', 6, click(SIDE)],
  ['choose from a list', 2, chooseFrom('.workspace select')],
  ['change the tab', 3, click('[role=tab]')],
  ['use any control', 2, click(`.app ${CONTROLS}`)],
  ['play', 1, press('q Shift+Q')],
  ['open a dialog', 1, press('? Control+k Control+e Control+Shift+L')],
  ['kill a worker', 1, killWorker],
  ['reload', 0.5, reload],
];

const ARRANGING = [
  ['drag on the map', 12, stroke],
  [
    'interrupt a drag',
    3,
    (hands) => hands.drag(1, () => hands.press(`${HISTORY} a j Delete Enter`)),
  ],
  ['choose a map tool', 6, press('v v v u l k s x t')],
  ['add a room', 4, press('a a Control+d')],
  ['link rooms', 4, inTurn(press('n'), press('j'))],
  ['delete a room', 2, inTurn(press('n'), press('Delete'))],
  ['enter a room', 3, inTurn(click('.viewport-surface'), press('n'), press('Enter'))],
  ['furnish', 1, press('f')],
  ['plan', 2, press('m b')],
  ['generate', 3, click('.dungeon-pane [role=tab]:first-child')],
];

const leave = ['close', 3, press('Escape')];

const OVERLAYS = {
  menu: [['choose from a menu', 9, chooseOption], leave],
  dialog: [
    ['use a dialog', 8, click(`[role=dialog] ${CONTROLS}`)],
    ['choose in a dialog', 1, chooseFrom('[role=dialog] select')],
    ['type in a dialog', 3, press('Tab 1 7 a Backspace ArrowUp ArrowLeft Enter Control+z')],
    leave,
  ],
  play: [
    ['take a turn', 16, press('ArrowUp ArrowDown ArrowLeft ArrowRight Space j z r Enter')],
    ['use the game', 3, click(`.play :is(${CONTROLS}, .play-board)`)],
    leave,
  ],
};

/** By the place that the designer is in. */
export const EVERYTHING = {
  ...OVERLAYS,
  room: [...PAINTING, ...SUGGESTING, ...ROAMING, ['leave the room', 3, press('Escape')]],
  dungeon: [...ARRANGING, ...SUGGESTING, ...ROAMING],
};

export const WITHOUT_RELOADS = Object.fromEntries(
  Object.entries(EVERYTHING).map(([place, actions]) => [
    place,
    actions.filter(([, , act]) => act !== reload),
  ]),
);

/** One worker lives through all of these, and every edit wakes it. */
export const IN_ONE_ROOM = {
  dialog: [['close', 1, click('.dialog-close')]],
  room: [...PAINTING, ...SUGGESTING],
};
