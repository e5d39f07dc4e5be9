import { useState, type ReactNode } from 'react';
import { Button } from '../../kit/index.ts';

const PAGE = 40;

interface LongListProps<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly children: (item: Item) => ReactNode;
}

/** Shows a page of items at a time, so that a thousand rooms do not slow every edit. */
export function LongList<Item>({ label, items, children }: LongListProps<Item>) {
  const [shown, setShown] = useState(PAGE);
  const hidden = items.length - shown;
  return (
    <ul className="dungeon-list" aria-label={label}>
      {items.slice(0, shown).map((item, index) => (
        <li key={index}>{children(item)}</li>
      ))}
      {hidden > 0 && (
        <li>
          <Button variant="quiet" onClick={() => setShown(2 * shown)}>
            Show more ({hidden} left)
          </Button>
        </li>
      )}
    </ul>
  );
}
