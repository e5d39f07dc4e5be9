import { ART_PALETTES, type ArtPalette } from '../../model/art.ts';
import { useMedia } from '../kit/index.ts';

/** The art's colours, and those of kit/tokens.css that canvases draw with. */
export interface Palette extends ArtPalette {
  readonly accent: string;
  readonly danger: string;
  readonly text: string;
  readonly textMuted: string;
  readonly surface: string;
  readonly backdrop: string;
  readonly font: string;
}

const darkScheme = matchMedia('(prefers-color-scheme: dark)');
const palettes: Partial<Record<'light' | 'dark', Palette>> = {};

function paletteOf(scheme: 'light' | 'dark'): Palette {
  const token = (name: string) => getComputedStyle(document.documentElement).getPropertyValue(name);
  return (palettes[scheme] ??= {
    ...ART_PALETTES[scheme],
    accent: token('--accent'),
    danger: token('--danger'),
    text: token('--text'),
    textMuted: token('--text-muted'),
    surface: token('--surface-raised'),
    backdrop: token('--backdrop'),
    font: token('--font'),
  });
}

/** Follows the system's light or dark setting. */
export const usePalette = (): Palette => paletteOf(useMedia(darkScheme) ? 'dark' : 'light');
