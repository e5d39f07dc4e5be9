import { roomLabel } from '../../model/labels.ts';
import { listed } from '../../model/wording.ts';
import type { Follow } from '../../searches/follow.ts';
import type { RoomTarget } from '../../searches/room/target.ts';
import { useFollow } from '../../state/suggestions/follow-setting.ts';
import { imitatedRooms } from '../../state/suggestions/imitation.ts';
import type { SearchSession, SessionState } from '../../state/suggestions/session.ts';
import { Button, onDemand, Popover } from '../kit/index.ts';
import { FollowControl } from './FollowControl.tsx';

const ImitatePicker = onDemand(async () => (await import('./ImitatePicker.tsx')).ImitatePicker);

const HINTS: Readonly<Record<Follow, string>> = {
  close: 'Your room, with one small change in each suggestion.',
  style: 'New rooms, built the way that you build.',
  free: 'New rooms of any style, with your size and doors.',
};

const NOTES = { close: 'A ring marks what would change', free: 'Any style, with your doors' };

const SOURCE_WORDS = { selection: 'the selection', room: 'this room', dungeon: 'nearby rooms' };

/** Where the style of the suggestions on show comes from. */
function describeStyle({ findings, favourites }: SessionState<unknown, unknown>): string {
  if (favourites.focus !== null) return 'Style from a suggestion';
  const source = findings?.status.styleSource;
  if (!source) return findings ? 'Paint walls to set a style' : '';
  return `Style from ${source === 'chosen' ? listed(imitatedRooms().map(roomLabel), 1) : SOURCE_WORDS[source]}`;
}

/** The choice of how near to stay, for a search of versions of a room. */
export function RoomFollow<Target extends RoomTarget, Value>({
  session,
}: {
  readonly session: SearchSession<Target, Value>;
}) {
  const follow = useFollow((state) => state.follow);
  const style = session.useState(describeStyle);
  return (
    <FollowControl session={session} hints={HINTS}>
      {follow === 'style' ? (
        <>
          <span title={style}>{style}</span>
          <Popover label="Rooms to imitate" trigger={<Button>Imitate…</Button>}>
            <ImitatePicker />
          </Popover>
        </>
      ) : (
        <span>{NOTES[follow]}</span>
      )}
    </FollowControl>
  );
}
