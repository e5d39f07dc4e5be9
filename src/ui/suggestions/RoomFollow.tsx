import type { Follow } from '../../searches/follow.ts';
import type { RoomTarget } from '../../searches/room/target.ts';
import { useFollow } from '../../state/suggestions/follow-setting.ts';
import type { SearchSession } from '../../state/suggestions/session.ts';
import { Button, onDemand, Popover } from '../kit/index.ts';
import { FollowControl } from './FollowControl.tsx';
import { StyleSource } from './StyleSource.tsx';

const ImitatePicker = onDemand(async () => (await import('./ImitatePicker.tsx')).ImitatePicker);

const HINTS: Readonly<Record<Follow, string>> = {
  close: 'Your room, with one small change in each suggestion.',
  style: 'New rooms, built the way that you build.',
  free: 'New rooms of any style, with your size and doors.',
};

const NOTES = { close: 'A ring marks what would change', free: 'Any style, with your doors' };

/** The choice of how near to stay, for a search of versions of a room. */
export function RoomFollow<Target extends RoomTarget, Value>({
  session,
}: {
  readonly session: SearchSession<Target, Value>;
}) {
  const follow = useFollow((state) => state.follow);
  return (
    <FollowControl session={session} hints={HINTS}>
      {follow === 'style' ? (
        <>
          <StyleSource session={session} />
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
