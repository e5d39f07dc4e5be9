import { memo } from 'react';
import type { Room } from '../../model/room.ts';
import { reportOf, usePreview } from '../../state/room-findings.ts';
import { useTools } from '../../state/tools/settings.ts';
import { ArtIcon } from '../art/index.ts';
import { Tooltip } from '../kit/index.ts';
import { EDGE_LOOK, MESO_LOOKS, NODE_LOOK, SPATIAL_LOOKS, type Look } from './pattern-looks.ts';

interface EntryProps {
  readonly look: Look;
  readonly count: number;
}

const Entry = memo(function Entry({ look, count }: EntryProps) {
  return (
    <Tooltip label={look.name} hint={look.meaning} side="top">
      <li data-absent={count === 0 || undefined}>
        <ArtIcon art={look.badge} size={16} />
        {look.name} <b>{count}</b>
      </li>
    </Tooltip>
  );
});

const tally = (looks: Record<string, Look>, found: readonly { kind: string }[]): EntryProps[] =>
  Object.entries(looks).map(([kind, look]) => ({
    look,
    count: found.filter((pattern) => pattern.kind === kind).length,
  }));

/** It lists absent kinds too, so that its height, and with it the canvas, holds still in a stroke. */
export function Legend({ room }: { readonly room: Room }) {
  const { showsSpatial, showsMeso, showsGraph } = useTools();
  const { patterns, meso, openings } = reportOf(room.rows, usePreview(room));
  const graph = [
    { look: NODE_LOOK, count: patterns.filter(({ reached }) => reached).length },
    { look: EDGE_LOOK, count: openings.length },
  ];
  const entries = [
    ...(showsSpatial ? tally(SPATIAL_LOOKS, patterns) : []),
    ...(showsMeso ? tally(MESO_LOOKS, meso) : []),
    ...(showsGraph ? graph : []),
  ];
  return (
    <ul className="legend" aria-label="Legend">
      {entries.map((entry) => (
        <Entry key={entry.look.name} {...entry} />
      ))}
    </ul>
  );
}
