import { afterEach, expect, it, vi } from 'vitest';
import { rememberAxes } from '../../../../src/state/suggestions/remembered-axes.ts';
import { SearchSession } from '../../../../src/state/suggestions/session.ts';

const axis = (dimension, bins = 5) => ({ dimension, bins });
const DEFAULTS = [axis('size'), axis('loops')];

function axesAfterStoring(axes) {
  vi.stubGlobal('localStorage', { getItem: () => JSON.stringify({ version: 1, axes }) });
  const session = new SearchSession({ kind: 'layout', axes: DEFAULTS });
  rememberAxes(session, { size: {}, loops: {}, depth: {} });
  return session.useState.getState().axes;
}

afterEach(() => vi.unstubAllGlobals());

it('brings back the axes of the last visit', () => {
  const axes = [axis('depth', 3), axis('size', 10)];
  expect(axesAfterStoring(axes)).toEqual(axes);
});

it.each([
  ['a dimension that is gone', [axis('toString'), axis('size')]],
  ['one dimension twice', [axis('size'), axis('size')]],
  ['too many bins', [axis('depth', 11), axis('size')]],
  ['one axis', [axis('depth')]],
  ['no objects', [null, null]],
])('starts from the defaults if storage holds %s', (_, axes) => {
  expect(axesAfterStoring(axes)).toEqual(DEFAULTS);
});
