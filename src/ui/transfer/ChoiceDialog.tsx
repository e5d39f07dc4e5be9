import { useState } from 'react';
import { counted } from '../../model/wording.ts';
import { dropChoice, type PendingChoice } from '../../state/transfer/dialogs.ts';
import { chooseMap } from '../../state/transfer/import.ts';
import { Button, Dialog } from '../kit/index.ts';
import './transfer.css';

const SEARCHED_FROM = 12;
const MOST_SHOWN = 200;

export function ChoiceDialog({ choice }: { readonly choice: PendingChoice }) {
  const [search, setSearch] = useState('');
  const [isBusy, setBusy] = useState(false);
  const maps = choice.indices.map((index) => ({
    index,
    parts: choice.files[index]!.name.split('/'),
  }));
  const found = maps.filter(({ parts }) =>
    parts.join('/').toLowerCase().includes(search.toLowerCase()),
  );
  function choose(index: number): void {
    if (isBusy) return;
    setBusy(true);
    void chooseMap(choice, index).finally(() => setBusy(false));
  }
  return (
    <Dialog
      title="Choose a map"
      description={`There are ${counted(maps.length, 'map')} here. Only the one that you choose is opened.`}
      width={520}
      onClose={dropChoice}
      footer={<Button onClick={dropChoice}>Cancel</Button>}
    >
      {maps.length >= SEARCHED_FROM && (
        <input
          type="search"
          className="map-search"
          aria-label="Find a map"
          placeholder="Find a map"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <ul className="map-choices" aria-label="Maps" aria-busy={isBusy}>
        {found.slice(0, MOST_SHOWN).map(({ index, parts }) => (
          <li key={index}>
            <Button variant="quiet" onClick={() => choose(index)}>
              {parts.at(-1)} <span className="muted">{parts.slice(0, -1).join('/')}</span>
            </Button>
          </li>
        ))}
        {found.length > MOST_SHOWN && (
          <li className="muted">And {found.length - MOST_SHOWN} more.</li>
        )}
        {found.length === 0 && <li className="muted">No map has that in its name.</li>}
      </ul>
    </Dialog>
  );
}
