export const FOLLOWS = ['close', 'style', 'free'] as const;

/** How near suggestions stay to the designer's work. */
export type Follow = (typeof FOLLOWS)[number];

export const DEFAULT_FOLLOW: Follow = 'style';

/** The share of a room's tiles that a touch-up may change. */
export const MOST_TOUCHED = 0.15;

export const FOLLOW_LABELS: Readonly<Record<Follow, string>> = {
  close: 'Touch up',
  style: 'In my style',
  free: 'Surprise me',
};

export const followOf = ({ follow }: { readonly follow?: Follow }): Follow =>
  follow ?? DEFAULT_FOLLOW;
