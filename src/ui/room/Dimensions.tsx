import { memo } from 'react';
import type { DimensionReading } from '../../analysis/room/report.ts';
import type { Room } from '../../model/room.ts';
import { reportOf, usePreview } from '../../state/room-findings.ts';
import { Tooltip } from '../kit/index.ts';

interface MeterProps extends Omit<DimensionReading, 'id'> {
  /** During a preview, the room's own value. */
  readonly own: number | undefined;
}

const percent = (value: number): number => Math.round(100 * value);

const Meter = memo(function Meter(props: MeterProps) {
  const { label, technicalName, description, ends, value, own } = props;
  const isRenamed = technicalName !== label.toLowerCase();
  return (
    <Tooltip
      label={isRenamed ? `${label} (${technicalName})` : label}
      hint={`${description} From 0, ${ends[0].toLowerCase()}, to 100, ${ends[1].toLowerCase()}.`}
      side="top"
    >
      <div
        className="dimension"
        role="meter"
        aria-label={label}
        aria-description={description}
        aria-valuenow={value}
      >
        <span className="dimension-label">{label}</span>
        <span className="dimension-bar">
          <span style={{ width: `${value}%` }} />
          {own !== undefined && <i style={{ left: `${own}%` }} />}
        </span>
        <b>{value}</b>
      </div>
    </Tooltip>
  );
});

/** The room's value on each dimension, from 0 to 100. */
export function Dimensions({ room }: { readonly room: Room }) {
  const preview = usePreview(room);
  const own = reportOf(room.rows).dimensions;
  return (
    <section className="dimensions" aria-label="Room measures">
      {reportOf(room.rows, preview).dimensions.map(({ id, value, ...words }, index) => (
        <Meter
          key={id}
          {...words}
          value={percent(value)}
          own={preview ? percent(own[index]?.value ?? 0) : undefined}
        />
      ))}
    </section>
  );
}
