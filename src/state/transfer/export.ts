import { proxy, type Remote } from 'comlink';
import { useCallback } from 'react';
import { create } from 'zustand';
import { DEFAULT_SETTINGS, type Exporter, type ExportSettings } from '../../formats/exporter.ts';
import type { Exporting, ExportOrder } from '../../formats/services/exporting.ts';
import { EXPORTERS } from '../../formats/write.ts';
import { tick } from '../guide.ts';
import { download } from '../library/download.ts';
import { notify } from '../notices.ts';
import { askOnce, causeOf, useAnswer } from './asking.ts';
import { PHASER_GAME, PHASER_STEPS } from './phaser-game.ts';
import { rasterise } from './rasterise.ts';

interface ExportChoices {
  readonly exporter: Exporter;
  readonly settings: ExportSettings;
  readonly withGame: boolean;
}

/** Kept from one export to the next. */
export const useExportChoices = create<ExportChoices>(() => ({
  exporter: EXPORTERS[0],
  settings: { ...DEFAULT_SETTINGS, site: location.origin + location.pathname },
  withGame: false,
}));

export const changeSettings = (change: Partial<ExportSettings>): void =>
  useExportChoices.setState(({ settings }) => ({ settings: { ...settings, ...change } }));

export const suitsPhaser = ({ id }: Exporter): boolean => id === 'tmj';

const startWorker = (): Worker =>
  new Worker(new URL('../../../workers/transfer-export.ts', import.meta.url), { type: 'module' });

export const useOutlook = (order: ExportOrder) =>
  useAnswer(
    startWorker,
    useCallback(async (worker: Remote<Exporting>) => worker.outlookOn(order), [order]),
  );

/** Tells whether it went. */
export async function downloadExport(order: ExportOrder, signal: AbortSignal): Promise<boolean> {
  const { exporter, withGame } = useExportChoices.getState();
  const game = withGame && suitsPhaser(exporter) ? PHASER_GAME : null;
  const question = (worker: Remote<Exporting>) => worker.fileFor(order, game, proxy(rasterise));
  try {
    const file = await askOnce(startWorker, question, signal);
    if (!file) return false;
    download(new Blob([file.bytes.slice()]), file.name);
    tick('export');
    const nextStep = game ? PHASER_STEPS : (exporter.nextStep ?? '');
    notify(`Exported “${file.name}”. ${nextStep}`.trim(), { tone: 'success' });
    return true;
  } catch (error) {
    notify(`Could not export: ${causeOf(error)}.`, { tone: 'error' });
    return false;
  }
}

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tick('export');
    notify('Copied.', { tone: 'success' });
  } catch {
    notify('The browser would not copy it. Select the text, and copy that.', { tone: 'warning' });
  }
}
