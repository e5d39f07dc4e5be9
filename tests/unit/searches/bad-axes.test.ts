import { expect, it } from 'vitest';
import { InputError } from '../../../src/model/input-error.ts';
import { DEFAULT_LAYOUT } from '../../../src/searches/layout/genes.ts';
import { DEFAULT_REQUEST } from '../../../src/searches/locked-door/request.ts';
import { EQUAL_WEIGHTS } from '../../../src/searches/mission/objectives.ts';
import { loadSearch } from '../../../src/searches/registry.ts';
import { MIXED } from '../../support/rooms.mjs';

it.each([
  ['room', { rows: MIXED }, 'symmetry'],
  ['locked-door', DEFAULT_REQUEST, 'exploration'],
  ['mission', { weights: EQUAL_WEIGHTS, mission: null, staysClose: false }, 'size'],
  ['layout', DEFAULT_LAYOUT, 'size'],
  ['persona', { rows: MIXED, ends: null }, 'R'],
])('the %s search names the dimensions that it has', async (kind, target, first) => {
  const Search = await loadSearch(kind, {});
  const axes = [{ dimension: 'toString', bins: 5 }];
  const start = () => new Search({ target, axes, profile: 'designer', seed: 1 });
  expect(start).toThrow(InputError);
  expect(start).toThrow(`There is no dimension "toString". Choose from ${first}, `);
});
