import type { Rows } from '../../model/grid.ts';
import { PRESETS } from '../../searches/room/presets.ts';
import type { RoomTarget } from '../../searches/room/target.ts';
import { SearchSession } from './session.ts';

/** Apart from the room's own session, so that the presets stay out of the first screen's script. */
export const starterSession = new SearchSession<RoomTarget, Rows>({
  kind: 'starters',
  axes: [{ dimension: 'preset', bins: PRESETS.length }],
  usesOneWorker: true,
});
