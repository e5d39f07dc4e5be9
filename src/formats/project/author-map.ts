// What opening a project and writing back need to know of Tiled and LDtk, in terms that both share.
import type { Artwork } from '../../model/artwork.ts';
import type { Point } from '../../model/grid.ts';
import type { PropertyValues } from '../../model/things.ts';
import type { Property } from '../../model/tiles.ts';
import type { LevelPainting } from '../../tiling/paint.ts';
import type { FindPicture, ProjectArt } from '../art/project.ts';
import type { Interpretation } from '../grid/interpret.ts';
import type { Legend, Level, Origin } from '../grid/level.ts';

/** An object or an entity, with the index of its level. */
export interface ObjectPlace extends Origin {
  readonly level: number;
}

/** The cell lines of a level on which a rectangle's sides are to lie. A side that is left out stays. */
export type Sides = Partial<Record<'left' | 'top' | 'right' | 'bottom', number>>;

export interface ObjectEdit {
  /** A copy has a new id, and joins the layer of `object` in `level`. */
  readonly action: 'change' | 'copy' | 'remove';
  readonly object: ObjectPlace;
  readonly level: number;
  /** In cells. */
  readonly shift?: Point;
  readonly sides?: Sides;
  readonly values?: PropertyValues;
  /** For a kind that the map lacks: a bare object of this class, in place of a copy. */
  readonly className?: string;
}

/** The tiles of a level as its file has them, and as they are to be. */
export interface Repainting {
  readonly level: number;
  readonly before: LevelPainting;
  readonly after: LevelPainting;
}

export interface MapEdits {
  readonly art: Artwork;
  readonly tiles: readonly Repainting[];
  readonly objects: readonly ObjectEdit[];
}

/** The text of each file, by its path from the one that was opened, which is "". */
export type Texts = ReadonlyMap<string, string>;

export interface AuthorMap {
  readonly levels: readonly Level[];
  /** What the art and the rooms' origins call each level. */
  readonly levelIds: readonly string[];
  readonly legend: Legend;
  /** The files that hold its levels. */
  readonly texts: Texts;
  /** Those of an object's properties that a kind can hold, with its values. */
  propertiesOf(object: ObjectPlace): Property[];
  /** Whether it is a plain rectangle, of any size. */
  isResizable(object: ObjectPlace): boolean;
  /** The topmost visible layer of objects, for a map that has no things yet. */
  objectLayerOf(level: number): Origin | undefined;
  /** What the art calls a layer. */
  layerIdOf(level: number, layer: Origin): string;
  artOf(whole: Interpretation, findPicture: FindPicture): ProjectArt;
  /** The files that change. Throws an InputError for an edit that the format cannot hold. */
  edited(edits: MapEdits): Texts;
}
