import { join } from 'node:path';
import { makeFolder, writeOutputFile } from './files.ts';

/** Where a search's `--out` puts its results. Without the flag, nothing is saved. */
export class ResultsFolder {
  private readonly path: string | undefined;

  /** Make it before the search, so that a folder that cannot be made fails at once. */
  constructor(path: string | undefined) {
    this.path = path;
    if (path !== undefined) makeFolder(path);
  }

  save(name: string, text: string): void {
    if (this.path !== undefined) writeOutputFile(join(this.path, name), text);
  }

  /** The last line for a person. */
  get inWords(): string {
    return this.path === undefined ? 'Add --out FOLDER to save as files.' : `Saved in ${this.path}`;
  }
}
