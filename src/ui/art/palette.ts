import { ART_PALETTES, type ArtPalette } from '../../model/art.ts';
import { useArtView } from '../../state/commands/art.ts';
import { useMedia } from '../kit/index.ts';
import { usePictureCount } from './pictures.ts';
import { usePixelRatio } from './pixel-ratio.ts';

/** The art's colours, and those of kit/tokens.css that canvases draw with. */
export interface Palette extends ArtPalette {
  readonly accent: string;
  readonly danger: string;
  readonly text: string;
  readonly textMuted: string;
  readonly surface: string;
  readonly backdrop: string;
  readonly font: string;
  /** Whether a dungeon that has art of its own is drawn in it. */
  readonly showsArt: boolean;
}

const darkScheme = matchMedia('(prefers-color-scheme: dark)');
let latest: { readonly key: string; readonly palette: Palette } | undefined;

function paletteOf(scheme: 'light' | 'dark', showsArt: boolean): Palette {
  const token = (name: string) => getComputedStyle(document.documentElement).getPropertyValue(name);
  return {
    ...ART_PALETTES[scheme],
    accent: token('--accent'),
    danger: token('--danger'),
    text: token('--text'),
    textMuted: token('--text-muted'),
    surface: token('--surface-raised'),
    backdrop: token('--backdrop'),
    font: token('--font'),
    showsArt,
  };
}

/** All that is drawn is kept by palette, so a picture that arrives, or another screen, brings a new one. */
function paletteFor(
  scheme: 'light' | 'dark',
  pictureCount: number,
  showsArt: boolean,
  pixelRatio: number,
): Palette {
  const key = `${scheme} ${pictureCount} ${showsArt} ${pixelRatio}`;
  if (latest?.key !== key) latest = { key, palette: paletteOf(scheme, showsArt) };
  return latest.palette;
}

/** Follows the system's light or dark setting. */
export const usePalette = (): Palette =>
  paletteFor(
    useMedia(darkScheme) ? 'dark' : 'light',
    usePictureCount(),
    useArtView(({ showsArt }) => showsArt),
    usePixelRatio(),
  );
