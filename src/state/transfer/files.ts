import { SHARE_FRAGMENT } from '../../formats/source.ts';
import { listenToClipboard } from '../clipboard/clipboard.ts';
import { isKeyboardTaken } from '../commands/dispatch.ts';
import { notify } from '../notices.ts';
import { browserStorage } from '../web-storage.ts';

type Importer = typeof import('./import.ts');

/** Each map joins the library as a dungeon of its own, so opening never replaces any work. */
async function withImporter(act: (importer: Importer) => Promise<void> | void): Promise<void> {
  const importer = await import('./import.ts').catch(() => null);
  if (importer) await act(importer);
  else notify('Could not load the readers of files. Reload, and try again.', { tone: 'error' });
}

export const openFiles = (files: readonly File[]): Promise<void> =>
  withImporter((importer) => importer.importPicked(files));

/** Call it during the event, after which a drop is empty. */
export function openDropped({ items }: DataTransfer): void {
  const dropped = [...items]
    .filter(({ kind }) => kind === 'file')
    .map((item) => ({
      file: item.getAsFile(),
      entry: item.webkitGetAsEntry(),
      handle: isSecureContext ? item.getAsFileSystemHandle?.() : undefined,
    }));
  void withImporter((importer) => importer.importDropped(dropped));
}

/** An input outside the page can be collected as garbage while its window is open. */
const openPicker: { current?: HTMLInputElement } = {};

/** It takes any file, because formats are recognised by content. */
export function askForFiles(act: (files: File[]) => unknown, webkitdirectory = false): void {
  const picker = document.createElement('input');
  Object.assign(picker, { type: 'file', multiple: true, webkitdirectory });
  picker.addEventListener('change', () => act([...(picker.files ?? [])]));
  openPicker.current = picker;
  picker.click();
}

export const pickFiles = (): void => askForFiles(openFiles);

export const pickFolder = (): void => void withImporter((importer) => importer.importFolder());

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

/** Set while any project's files are kept, so that nobody else loads the code that tidies them. */
export const HAS_ORIGINALS = 'undercroft.projects';

/** If it fails, it can wait for another day. */
export function tidyOriginals(): void {
  if (browserStorage.read(HAS_ORIGINALS))
    import('./originals.ts').then((code) => code.eraseUnusedOriginals()).catch(() => undefined);
}
