import type { CSSProperties } from 'react';

interface AxisLabelsProps {
  readonly className: string;
  readonly ends: readonly [string, string];
  readonly bins: number;
  /** The bin that the designer's own work falls in. */
  readonly ownBin: number | undefined;
}

/** The designer's work is marked here and not on a cell, whose suggestion need not look like it. */
export function AxisLabels({ className, ends, bins, ownBin }: AxisLabelsProps) {
  const style = { '--bins': bins, '--own-bin': ownBin } as CSSProperties;
  const end = ownBin === 0 ? 'low' : ownBin === bins - 1 ? 'high' : undefined;
  return (
    <div className={`axis-labels ${className}`} style={style} aria-hidden>
      <span className="axis-low">{ends[0]}</span>
      {ownBin !== undefined && (
        <span className="axis-own" data-end={end}>
          Yours
        </span>
      )}
      <span className="axis-high">{ends[1]}</span>
    </div>
  );
}
