import { TriangleAlert } from 'lucide-react';
import { baseNameOf } from '../../formats/file-name.ts';
import { listed } from '../../model/wording.ts';
import { askForFiles } from '../../state/transfer/files.ts';
import { askForFolder } from '../../state/transfer/picking.ts';
import { Button } from '../kit/index.ts';

const MOST_NAMED = 8;

interface MissingFilesProps {
  /** Leads up to their names. */
  readonly text: string;
  readonly paths: readonly string[];
  readonly onAdd: (chosen: FileSystemDirectoryHandle | File[]) => unknown;
}

export function MissingFiles({ text, paths, onAdd }: MissingFilesProps) {
  if (paths.length === 0) return null;
  const names = [...new Set(paths.map((path) => `“${baseNameOf(path)}”`))];
  return (
    <section className="transfer-notice" aria-label="Missing files">
      <TriangleAlert aria-hidden />
      <p aria-live="polite">
        {text} <strong>{listed(names, MOST_NAMED)}</strong>.
      </p>
      <Button onClick={() => askForFiles(onAdd)}>Add files…</Button>
      <Button onClick={() => askForFolder(onAdd)}>Add a folder…</Button>
    </section>
  );
}
