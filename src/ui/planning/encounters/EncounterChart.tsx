import { roomLabel } from '../../../model/labels.ts';
import { append } from '../../../model/lists.ts';
import { sumOf } from '../../../model/numbers.ts';
import type { Room } from '../../../model/room.ts';
import type { Demand } from '../../../searches/encounters/demands.ts';
import type { Encounters } from '../../../searches/encounters/encounter-search.ts';

/** A room this far from its target, as a share of it, is pointed out. */
const NOTABLE_MISS = 0.1;
const HEADROOM = 1.1;

interface ChartProps {
  readonly rooms: readonly Room[];
  readonly demands: readonly Demand[];
  readonly encounters: Encounters | undefined;
}

const signed = (miss: number): string =>
  miss === 0 ? '0' : `${miss > 0 ? '+' : '−'}${Math.abs(miss)}`;

/** Each room's enemies, end to end, against its target; from the start down to the exit. */
export function EncounterChart({ rooms, demands, encounters }: ChartProps) {
  const squads = new Map<number | null, number[]>();
  encounters?.assignment.forEach((room, enemy) =>
    append(squads, room, encounters.problem.values[enemy]!),
  );
  const lines = demands
    .map((demand, index) => {
      const squad = (squads.get(index) ?? []).toSorted((a, b) => b - a);
      return { ...demand, room: rooms[index]!, squad, total: demand.held + sumOf(squad) };
    })
    .filter(({ target, total }) => target + total > 0)
    .sort((a, b) => a.progress - b.progress);
  const most = Math.max(...lines.map(({ target, total }) => Math.max(HEADROOM * target, total)));
  const percent = (value: number): string => `${(100 * value) / most}%`;

  return (
    <div className="encounter-scroll encounter-chart" role="group" aria-label="Chart" tabIndex={0}>
      <table aria-label="Rooms against their targets">
        <thead>
          <tr>
            <th scope="col">Room, start to exit</th>
            <th scope="col">Enemies</th>
            <th scope="col">Value</th>
            <th scope="col">Target</th>
            <th scope="col">Off by</th>
          </tr>
        </thead>
        <tbody>
          {lines.map(({ room, squad, held, total, target }) => (
            <tr
              key={room.id}
              data-astray={
                (encounters && Math.abs(total - target) > NOTABLE_MISS * target) || undefined
              }
            >
              <th scope="row" className="encounter-name">
                {roomLabel(room)}
              </th>
              <td>
                <span className="visually-hidden">{squad.length}</span>
                <span className="encounter-bar" aria-hidden>
                  {held > 0 && (
                    <span
                      className="encounter-held"
                      title="Locked enemies"
                      style={{ width: percent(held) }}
                    />
                  )}
                  {squad.map((value, at) => (
                    <span key={at} title={`${value}`} style={{ width: percent(value) }} />
                  ))}
                  <i style={{ left: percent(target) }} />
                </span>
              </td>
              <td>{encounters && total}</td>
              <td>{target}</td>
              <td>{encounters && signed(total - target)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
