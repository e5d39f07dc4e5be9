import type { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { countChanges } from '../../analysis/room/bits/layout.ts';
import { Furnishing } from '../../analysis/room/craft/furnishing.ts';
import { CHAMBER } from '../../analysis/room/patterns/spatial.ts';
import { RouteCounter } from '../../analysis/room/route-count.ts';
import { counted } from '../../model/wording.ts';

/** About what fits under a thumbnail. */
const MOST_LETTERS = 40;

/** What a designer would notice about a room. */
interface Traits {
  readonly enemies: number;
  readonly treasures: number;
  readonly guarded: number;
  readonly routeLength: number;
  readonly routes: number;
  readonly chambers: number;
  readonly openShare: number;
  readonly isMirrored: boolean;
}

function traitReader(room: RoomAnalyser): () => Traits {
  const furnishing = new Furnishing(room);
  const routes = new RouteCounter(room);
  return () => {
    const hasRoute = room.board.doors.length > 1;
    furnishing.score();
    return {
      enemies: room.enemyCount,
      treasures: room.treasureCount,
      guarded: room.treasureCount > 0 ? furnishing.guardedCount : 0,
      routeLength: hasRoute ? furnishing.routes.update().length : 0,
      routes: hasRoute ? routes.count() : 0,
      chambers: room.patterns().countOf(CHAMBER),
      openShare: room.openCount / room.board.area,
      isMirrored: room.symmetry().value === 1,
    };
  };
}

function moreOrFewer(change: number, singular: string, plural = `${singular}s`): string | false {
  const word = change > 0 ? 'more' : 'fewer';
  return change !== 0 && counted(Math.abs(change), `${word} ${singular}`, `${word} ${plural}`);
}

const either = (change: number, least: number, up: string, down: string): string | false =>
  Math.abs(change) >= least && (change > 0 ? up : down);

/** The most telling first. */
function phrases(now: Traits, before: Traits): (string | false)[] {
  const guarded = now.guarded - before.guarded;
  return [
    moreOrFewer(now.enemies - before.enemies, 'enemy', 'enemies'),
    guarded > 0 && (now.guarded === 1 ? 'a guarded treasure' : `${now.guarded} guarded treasures`),
    either(
      now.routeLength - before.routeLength,
      Math.max(3, 0.15 * before.routeLength),
      'a longer route',
      'a shorter route',
    ),
    now.isMirrored && !before.isMirrored && 'mirrored',
    moreOrFewer(now.treasures - before.treasures, 'treasure'),
    either(now.routes - before.routes, 1, 'more routes', 'fewer routes'),
    moreOrFewer(now.chambers - before.chambers, 'chamber'),
    either(now.openShare - before.openShare, 0.08, 'more open', 'more walls'),
  ];
}

/** Prepares to say in a few words how the room under analysis differs from the original. */
export function noteWriter(room: RoomAnalyser, original: RoomAnalyser): () => string {
  const before = traitReader(original)();
  const readTraits = traitReader(room);
  return () => {
    const found = phrases(readTraits(), before).filter((phrase) => phrase !== false);
    if (found.length > 0)
      return found.reduce((note, phrase) =>
        note.length + phrase.length + 2 <= MOST_LETTERS ? `${note}, ${phrase}` : note,
      );
    const changed = countChanges(room.layout, original.layout);
    return changed === 0 ? 'the same as your room' : `${counted(changed, 'tile')} changed`;
  };
}
