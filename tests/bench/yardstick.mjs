import { existsSync } from 'node:fs';

/** One evaluation of EDD's search costs as much as this many of the yardstick's flood fills. */
const FILLS_PER_EDD_EVALUATION = 1350;

const location = new URL('../../../shared/tools/yardstick.mjs', import.meta.url);
const yardstick = existsSync(location) ? await import(location.href) : null;

/** The speed of this machine; null without the yardstick. */
export const fillsPerSecond = () => yardstick && yardstick.fillsPerCpuSecond(5e5);

/** What EDD would make here in a CPU second; null without the yardstick that it was measured against. */
export const eddEvaluationsPerSecond = () =>
  yardstick && fillsPerSecond() / FILLS_PER_EDD_EVALUATION;
