import { roomLabel } from '../../model/labels.ts';
import { listed } from '../../model/wording.ts';
import type { RoomTarget } from '../../searches/room/target.ts';
import { imitatedRooms } from '../../state/suggestions/imitation.ts';
import type { SearchSession } from '../../state/suggestions/session.ts';

/** Says where the style of the suggestions on show comes from. */
export function StyleSource<Target extends RoomTarget, Value>({
  session,
}: {
  readonly session: SearchSession<Target, Value>;
}) {
  const target = session.useState((state) => state.findings?.target);
  const words = target?.imitate && `Style from ${listed(imitatedRooms().map(roomLabel), 1)}`;
  return <span title={words}>{words}</span>;
}
