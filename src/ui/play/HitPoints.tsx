import { Heart } from 'lucide-react';
import './hit-points.css';

/** Above this, the bar is one piece. */
const MOST_PIPS = 20;

/** A number and a bar. Potions can take the number past `full`. */
export function HitPoints({ value, full }: { readonly value: number; readonly full: number }) {
  const shown = Math.max(0, value);
  const most = Math.max(full, shown);
  const pips = most <= MOST_PIPS ? most : 1;
  return (
    <span
      className="hit-points"
      role="meter"
      aria-label="Hit points"
      aria-valuemin={0}
      aria-valuemax={most}
      aria-valuenow={shown}
      aria-valuetext={`${shown}`}
    >
      <Heart aria-hidden />
      <b>{shown}</b>
      <span className="hit-points-bar">
        {Array.from({ length: pips }, (_, pip) => {
          const share = pips === most ? Number(pip < shown) : shown / most;
          return <span key={pip} style={{ backgroundSize: `${100 * share}%` }} />;
        })}
      </span>
    </span>
  );
}
