import { memo } from 'react';
import { Tooltip } from './Tooltip.tsx';

interface MeterProps {
  readonly label: string;
  /** The tooltip's title, if that says more than the label. */
  readonly title?: string | undefined;
  readonly hint: string;
  /** From 0 to 1, and shown from 0 to 100. Null while there is nothing to measure. */
  readonly value: number | null;
  /** Another value to compare it with. */
  readonly tick?: number | undefined;
}

export const Meter = memo(function Meter({ label, title = label, hint, value, tick }: MeterProps) {
  const percent = Math.round(100 * (value ?? 0));
  return (
    <Tooltip label={title} hint={hint} side="top">
      <div
        className="meter"
        role="meter"
        aria-label={label}
        aria-description={hint}
        aria-valuenow={percent}
        aria-valuetext={value === null ? 'No value' : undefined}
      >
        <span className="meter-label">{label}</span>
        <span className="meter-bar">
          <span style={{ width: `${percent}%` }} />
          {tick !== undefined && <i style={{ left: `${100 * tick}%` }} />}
        </span>
        <b>{value === null ? '–' : percent}</b>
      </div>
    </Tooltip>
  );
});
