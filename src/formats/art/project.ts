import type { ArtPicture, Artwork, PaintedLevel } from '../../model/artwork.ts';
import { InputError } from '../../model/input-error.ts';
import { quoted } from '../../model/wording.ts';
import { artPictureOf } from './pictures.ts';

/** What a level's cells mean, in the dungeon's kinds. */
export type Meanings = Pick<PaintedLevel, 'rows' | 'ground'>;

/** Finds a picture's file by its path in the project. */
export type FindPicture = (path: string) => Uint8Array | undefined;

export interface ProjectArt {
  readonly art: Artwork;
  /** What is not shown as the author's own editor shows it, a sentence each. */
  readonly notes: readonly string[];
}

/** Names every picture that the art needs and the designer has yet to give. */
export class MissingPicturesError extends InputError {
  readonly paths: readonly string[];

  constructor(paths: readonly string[]) {
    const names = paths.map((path) => quoted(path)).join(', ');
    super(
      paths.length > 1 ? `the pictures ${names} are missing` : `the picture ${names} is missing`,
    );
    this.paths = paths;
  }
}

/** The pictures at these paths, in the same order. */
export function loadPictures(
  wanted: readonly { readonly path: string; readonly transparent?: string | undefined }[],
  find: FindPicture,
): ArtPicture[] {
  const files = wanted.map(({ path }) => find(path));
  const missing = wanted.flatMap(({ path }, at) => (files[at] ? [] : path));
  if (missing.length > 0) throw new MissingPicturesError([...new Set(missing)]);
  return wanted.map(({ path, transparent }, at) => artPictureOf(path, files[at]!, transparent));
}
