import { SHARE_FRAGMENT } from '../../formats/source.ts';
import { listenToClipboard } from '../clipboard/clipboard.ts';
import { isKeyboardTaken } from '../commands/dispatch.ts';
import { notify } from '../notices.ts';

/** Each map joins the library as a dungeon of its own, so opening never replaces any work. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const importer = await import('./import.ts').catch(() => null);
  if (importer) await importer.importAll(files);
  else notify('Could not load the readers of files. Reload, and try again.', { tone: 'error' });
}

/** An input outside the page can be collected as garbage while its window is open. */
const openPicker: { current?: HTMLInputElement } = {};

/** It takes any file, because formats are recognised by content. */
export function pickFiles(): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  picker.addEventListener('change', () => void openFiles([...(picker.files ?? [])]));
  openPicker.current = picker;
  picker.click();
}

function openPasted(event: ClipboardEvent): void {
  if (!event.clipboardData || isKeyboardTaken(event)) return;
  const text = event.clipboardData.getData('text/plain');
  const files = [...event.clipboardData.files];
  if (files.length === 0 && text.trim() === '') return;
  event.preventDefault();
  void openFiles(files.length > 0 ? files : [new File([text], 'Pasted map')]);
}

/** The fragment goes, so that a reload returns to the work and not to the link. */
function openShareLink(): void {
  const { hash, pathname, search } = location;
  if (!hash.startsWith(SHARE_FRAGMENT)) return;
  history.replaceState(null, '', pathname + search);
  void openFiles([new File([hash], 'the shared dungeon')]);
}

/** Opens what is pasted on the page, and share links. Returns how to stop. */
export function listenForMaps(): () => void {
  const listening = new AbortController();
  listenToClipboard(listening.signal);
  addEventListener('paste', openPasted, { signal: listening.signal });
  addEventListener('hashchange', openShareLink, { signal: listening.signal });
  openShareLink();
  return () => listening.abort();
}
