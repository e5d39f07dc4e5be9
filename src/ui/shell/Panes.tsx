import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import * as z from 'zod/mini';
import { create } from 'zustand';
import { clamp } from '../../model/numbers.ts';
import { remember } from '../../state/preferences.ts';
import { useMedia } from '../kit/index.ts';

/** On a tablet held upright, the panes are stacked. */
const UPRIGHT = matchMedia('(orientation: portrait) and (width < 1100px)');

/** The second pane's share, in percent. The first fits a 5x5 grid of 13x7 rooms on a laptop. */
const FIRST_SHARES = { beside: 44.4, below: 56 };
const SHARE = { least: 22, most: 75, step: 2 };
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: 1,
  ArrowUp: 1,
  ArrowRight: -1,
  ArrowDown: -1,
  Home: 100,
  End: -100,
};

const useShares = create(() => FIRST_SHARES);
const ANY_SHARE = z.number().check(z.gte(SHARE.least), z.lte(SHARE.most));
remember('panes', useShares, { beside: ANY_SHARE, below: ANY_SHARE });

/** Two panes and a divider to drag. A library for this would not fit the first screen's budget. */
export function Panes({ canvas, side }: { readonly canvas: ReactNode; readonly side: ReactNode }) {
  const isUpright = useMedia(UPRIGHT);
  const place = isUpright ? 'below' : 'beside';
  const share = useShares((shares) => shares[place]);
  const resize = (wanted: number) =>
    useShares.setState({ [place]: clamp(wanted, SHARE.least, SHARE.most) });

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent) {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { right, bottom, width, height } = currentTarget.parentElement!.getBoundingClientRect();
    resize(100 * (isUpright ? (bottom - clientY) / height : (right - clientX) / width));
  }

  function nudge(event: KeyboardEvent) {
    const steps = KEY_STEPS[event.key];
    if (steps === undefined) return;
    event.preventDefault();
    resize(share + steps * SHARE.step);
  }

  return (
    <div className="panes" data-upright={isUpright || undefined}>
      <div className="pane" style={{ flex: 100 - share }}>
        {canvas}
      </div>
      <div
        role="separator"
        className="pane-separator"
        tabIndex={0}
        aria-label="Resize the panes"
        aria-orientation={isUpright ? 'horizontal' : 'vertical'}
        aria-valuenow={Math.round(100 - share)}
        aria-valuemin={100 - SHARE.most}
        aria-valuemax={100 - SHARE.least}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={drag}
        onDoubleClick={() => resize(FIRST_SHARES[place])}
        onKeyDown={nudge}
      />
      <div id="side-pane" className="pane" style={{ flex: share }}>
        {side}
      </div>
    </div>
  );
}
