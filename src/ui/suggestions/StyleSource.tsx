import { useEffect, useState } from 'react';
import { roomLabel } from '../../model/labels.ts';
import { listed } from '../../model/wording.ts';
import { plainTarget } from '../../searches/room/kinds/plain.ts';
import { findStyle } from '../../searches/room/style/exemplars.ts';
import type { RoomTarget } from '../../searches/room/target.ts';
import { useDocument } from '../../state/document.ts';
import { imitatedRooms } from '../../state/suggestions/imitation.ts';
import type { SearchSession } from '../../state/suggestions/session.ts';

/** Finding the source means analysing rooms, which must hold up neither the grid nor the brush. */
const DELAY_MS = 200;

const SOURCE_WORDS = { selection: 'the selection', room: 'this room', dungeon: 'nearby rooms' };

function describeStyle(target: RoomTarget): string {
  const source = findStyle(plainTarget(target).plain)?.source;
  if (!source) return 'Paint walls to set a style';
  const words =
    source === 'chosen' ? listed(imitatedRooms().map(roomLabel), 1) : SOURCE_WORDS[source];
  return `Style from ${words}`;
}

/** Says where the style of the suggestions on show comes from. */
export function StyleSource<Target extends RoomTarget, Value>({
  session,
}: {
  readonly session: SearchSession<Target, Value>;
}) {
  const target = session.useState((state) => state.findings?.target);
  const hasFocus = session.useState((state) => state.favourites.focus !== null);
  const isPainting = useDocument((state) => state.beforeGesture !== null);
  const [own, setOwn] = useState('');
  useEffect(() => {
    if (!target || isPainting) return undefined;
    const timer = setTimeout(() => setOwn(describeStyle(target)), DELAY_MS);
    return () => clearTimeout(timer);
  }, [target, isPainting]);
  const words = hasFocus ? 'Style from a suggestion' : own;
  return <span title={words}>{words}</span>;
}
