import type { Rows } from '../../model/grid.ts';
import type { Member } from './context.ts';

type Origin = Pick<Member, 'name' | 'drawing' | 'mirror' | 'family'>;

const MOST_REMEMBERED = 600;

/** How the latest suggestions were made, so that one that comes back as tiles is still known by its motif or idea. */
export class Origins {
  private readonly origins = new Map<string, Origin>();

  remember(rows: Rows, { name, drawing, mirror, family }: Member): Rows {
    const { origins } = this;
    if (name === null) return rows;
    const key = rows.join();
    origins.delete(key);
    origins.set(key, { name, drawing, mirror, family });
    if (origins.size > MOST_REMEMBERED) origins.delete(origins.keys().next().value!);
    return rows;
  }

  recall(rows: Rows): Origin | undefined {
    return this.origins.get(rows.join());
  }
}
