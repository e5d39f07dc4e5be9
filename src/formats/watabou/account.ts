import { groupBy } from '../../model/lists.ts';
import { counted, listed } from '../../model/wording.ts';
import type { AccountEntry } from '../grid/account.ts';
import type { FloorPlan } from './areas.ts';
import type { Doorway, OnePageDungeon } from './parse.ts';

/** How much of the file found a place. */
export interface Placed {
  readonly water: number;
  readonly columns: number;
  readonly notes: number;
  readonly start: Doorway | undefined;
  readonly stairs: Doorway | undefined;
  readonly hasExit: boolean;
}

const typesOf = (doors: readonly Doorway[]): string =>
  listed(
    [...groupBy(doors, ({ type }) => type)].map(([type, { length }]) => `${length} “${type}”`),
    Infinity,
  );

const entry = (as: AccountEntry['as'], count: number, text: string, ...ids: string[]) => ({
  as,
  count,
  evidence: 'class' as const,
  ids,
  text,
  isWarning: as === 'left-out',
});

/** What a game master may miss, though it is not left out. */
const warning = (told: AccountEntry): AccountEntry => ({ ...told, isWarning: true });

function doorEntries({ doors }: OnePageDungeon, plan: FloorPlan, placed: Placed): AccountEntry[] {
  const linked = plan.passages.map(({ door }) => door);
  const secret = linked.filter(({ type }) => type === 'secret door').length;
  const others = linked.filter(({ type }) => type !== 'secret door');
  const moved = plan.passages.filter(({ isMoved }) => isMoved).length;
  const open = plan.outlets.filter((door) => door !== placed.start && door !== placed.stairs);
  const lost = doors.length - linked.length - plan.outlets.length - plan.inner.length;
  const { inner } = plan;
  return [
    entry('door', secret, `${counted(secret, 'secret door')}.`),
    warning(
      entry(
        'door',
        others.length,
        `${counted(others.length, 'other link')}: ${typesOf(others)}. A special sort is in the notes of its tiles.`,
      ),
    ),
    entry('door', open.length, `${counted(open.length, 'door')} without a link: ${typesOf(open)}.`),
    entry(
      'floor',
      inner.length,
      `${counted(inner.length, 'doorway')} at a bend or a junction, as floor within a room: ${typesOf(inner)}.`,
    ),
    entry('door', moved, `Moved ${counted(moved, 'door')} by one cell, since a tile has one link.`),
    entry('left-out', lost, `Left out ${counted(lost, 'door')} with no floor beside it.`),
  ];
}

/** What became of all that the file holds. */
export function accountFor(file: OnePageDungeon, plan: FloorPlan, placed: Placed): AccountEntry[] {
  const chambers = plan.areas.filter(({ isChamber }) => isChamber).length;
  const corridors = plan.areas.length - chambers;
  const { water, columns, notes } = placed;
  const [dry, fallen] = [file.water.length - water, file.columns.length - columns];
  const astray = file.notes.length - notes;
  const exit = placed.stairs ? 'on the stairs down' : 'in the final room';
  return [
    entry(
      'floor',
      plan.areas.length,
      `${counted(chambers, 'chamber')} and ${counted(corridors, 'corridor')}, each a room.`,
    ),
    ...doorEntries(file, plan, placed),
    entry('start', Number(Boolean(placed.start)), '1 start, at the entrance.'),
    entry('exit', Number(placed.hasExit), `1 exit, ${exit}.`),
    entry('floor', water, `${counted(water, 'cell')} of water.`, 'water'),
    entry(
      'prop',
      columns,
      `${counted(columns, 'column')}, each on a cell beside its point.`,
      'column',
    ),
    warning(
      entry(
        'prop',
        notes,
        `${counted(notes, 'note')}, in their rooms. The keys, locks and creatures that they tell of stay text.`,
      ),
    ),
    {
      ...entry(
        'left-out',
        dry,
        `Left out ${counted(dry, 'cell')} of water in the rock or on a door.`,
      ),
      isWarning: false,
    },
    entry('left-out', fallen, `Left out ${counted(fallen, 'column')} with no free cell.`),
    entry(
      'left-out',
      astray,
      `The dungeon’s notes hold ${counted(astray, 'note')} from outside the rooms.`,
    ),
  ].filter(({ count }) => count > 0);
}
