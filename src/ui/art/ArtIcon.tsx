import { ART_SIZE, cssColour, type Art } from '../../model/art.ts';
import { usePalette } from './palette.ts';

/** A tile's or marker's art, to stand beside its name. */
export function ArtIcon({ art, size = ART_SIZE }: { readonly art: Art; readonly size?: number }) {
  const palette = usePalette();
  return (
    <svg
      className="art-icon"
      width={size}
      height={size}
      viewBox={`0 0 ${ART_SIZE} ${ART_SIZE}`}
      aria-hidden
    >
      {art[0].picture ? (
        <image
          href={art[0].picture}
          width={ART_SIZE}
          height={ART_SIZE}
          imageRendering="pixelated"
        />
      ) : (
        art.map(({ path, fill, stroke, width = 1, place }, index) => (
          <path
            key={index}
            d={path}
            fill={fill ? cssColour(palette, fill) : 'none'}
            stroke={stroke && cssColour(palette, stroke)}
            strokeWidth={width / (place?.scale ?? 1)}
            transform={place && `translate(${place.x} ${place.y}) scale(${place.scale})`}
          />
        ))
      )}
    </svg>
  );
}
