import { afterEach, expect, it, vi } from 'vitest';

/** Loads the editor's state anew, in a browser that has stored these preferences. */
async function visit(stored = {}) {
  vi.resetModules();
  vi.stubGlobal('localStorage', {
    getItem: (key) => JSON.stringify(stored[key]),
    setItem: (key, text) => (stored[key] = JSON.parse(text)),
  });
  return {
    ...(await import('../../../../src/state/suggestions/follow-setting.ts')),
    ...(await import('../../../../src/state/suggestions/commands.ts')),
    ...(await import('../../../../src/state/suggestions/room.ts')),
    ...(await import('../../../../src/state/suggestions/session.ts')),
    ...(await import('../../../../src/state/suggestions/shown.ts')),
  };
}

afterEach(() => vi.unstubAllGlobals());

it('brings back the mode of the last visit', async () => {
  const stored = {};
  (await visit(stored)).followCommand('close').run();
  const { followCommand } = await visit(stored);
  expect(followCommand('close').isActive()).toBe(true);
  expect(followCommand('style').isActive()).toBe(false);
});

it('starts in the style of the designer where only axes were stored, and keeps those', async () => {
  const axes = ['leniency', 'symmetry'].map((dimension) => ({ dimension, bins: 3 }));
  const { useFollow, roomSession } = await visit({ 'undercroft.axes.room': { version: 1, axes } });
  expect(useFollow.getState().follow).toBe('style');
  expect(roomSession.useState.getState().axes).toEqual(axes);
});

it('passes over a stored mode that it does not know', async () => {
  const { useFollow } = await visit({ 'undercroft.follow': { version: 1, follow: 'wild' } });
  expect(useFollow.getState().follow).toBe('style');
});

it('offers the modes only while the grid on show heeds them', async () => {
  const { followCommand, showSession, roomSession, SearchSession } = await visit();
  const { isAvailable } = followCommand('free');
  const hide = showSession(roomSession);
  expect(isAvailable()).toBe(true);
  roomSession.setProfile('reference');
  expect(isAvailable()).toBe(false);
  roomSession.setProfile('designer');
  hide();
  expect(isAvailable()).toBe(false);
  showSession(new SearchSession({ kind: 'layout', axes: [] }));
  expect(isAvailable()).toBe(false);
});
