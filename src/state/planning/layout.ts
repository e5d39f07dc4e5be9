import { create } from 'zustand';
import { LAYOUT_AXES, LAYOUT_DIMENSIONS } from '../../searches/layout/dimensions.ts';
import { DEFAULT_LAYOUT, type LayoutTarget } from '../../searches/layout/genes.ts';
import type { LayoutResult } from '../../searches/layout/layout-search.ts';
import { followTarget } from '../suggestions/follow.ts';
import { rememberAxes } from '../suggestions/remembered-axes.ts';
import { SearchSession } from '../suggestions/session.ts';

export const layoutSession = new SearchSession<LayoutTarget, LayoutResult>({
  kind: 'layout',
  axes: LAYOUT_AXES,
});

rememberAxes(layoutSession, LAYOUT_DIMENSIONS);

export const useLayoutRequest = create<LayoutTarget>(() => DEFAULT_LAYOUT);

export const followLayout = (): (() => void) =>
  followTarget(layoutSession, [useLayoutRequest], useLayoutRequest.getState);
