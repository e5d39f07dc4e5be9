import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import * as z from 'zod/mini';
import { create } from 'zustand';
import { remember } from '../../../src/state/preferences.ts';

let stored;

function visit() {
  const store = create(() => ({ size: 1, isWide: false, cursor: 0 }));
  remember('brush', store, { size: z.int().check(z.lte(9)), isWide: z.boolean() });
  return store;
}

beforeEach(() => {
  stored = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, text) => stored.set(key, text),
  });
});

afterEach(() => vi.unstubAllGlobals());

it('brings back the listed fields, and no others', () => {
  visit().setState({ size: 3, cursor: 7 });
  expect(visit().getState()).toEqual({ size: 3, isWide: false, cursor: 0 });
});

it.each([
  ['{"version":1,"size":99,"isWide":true}', { size: 1, isWide: true }],
  ['{"version":2,"size":4}', { size: 1, isWide: false }],
  ['{"size":', { size: 1, isWide: false }],
  ['null', { size: 1, isWide: false }],
])('takes only what is sound from %s', (text, expected) => {
  stored.set('undercroft.brush', text);
  expect(visit().getState()).toMatchObject(expected);
});

it('works without storage', () => {
  vi.stubGlobal('localStorage', undefined);
  const store = visit();
  store.setState({ size: 2 });
  expect(store.getState().size).toBe(2);
});

it('reads the hit points that the first release stored', async () => {
  stored.set('undercroft.play', '{"version":1,"hitPoints":7}');
  const { usePlaySettings } = await import('../../../src/state/play/settings.ts');
  expect(usePlaySettings.getState().hitPoints).toBe(7);
});
