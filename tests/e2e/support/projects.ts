import { readFileSync } from 'node:fs';
import { button } from './editor.ts';

/** The example project's files. */
export const CELLAR = Object.fromEntries(
  ['cellar.tmx', 'cellar.tsj', 'cellar.png'].map((name) => [
    name,
    readFileSync(new URL(`../../../examples/project/${name}`, import.meta.url)),
  ]),
);

/** The page's private file system stands in for the disk. Writes `bytes` if given, and reads the file. */
export const onDisk = (page, path, content?) =>
  page.evaluate(
    async ([parts, bytes]) => {
      let folder = await navigator.storage.getDirectory();
      for (const name of ['game', ...parts.slice(0, -1)])
        folder = await folder.getDirectoryHandle(name, { create: true });
      const handle = await folder.getFileHandle(parts.at(-1), { create: true });
      if (bytes)
        await new Blob([Uint8Array.from(bytes)]).stream().pipeTo(await handle.createWritable());
      return (await handle.getFile()).text();
    },
    [path.split('/'), content && [...Buffer.from(content)]],
  );

export const answerFolderPicker = (page) =>
  page.evaluate(() => {
    window.showDirectoryPicker = async () =>
      (await navigator.storage.getDirectory()).getDirectoryHandle('game');
  });

export async function openGameFolder(page, files = {}) {
  for (const [path, content] of Object.entries(files)) await onDisk(page, path, content);
  await answerFolderPicker(page);
  await button(page, 'Library').click();
  await button(page, 'Open a game’s folder').click();
}
