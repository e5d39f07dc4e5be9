import { Dices, X } from 'lucide-react';
import { useEffect } from 'react';
import type { Rows } from '../../model/grid.ts';
import { PRESETS } from '../../searches/room/presets.ts';
import { applySuggestion, showStarters } from '../../state/suggestions/room.ts';
import { followWithStarters, starterSession } from '../../state/suggestions/starters.ts';
import { IconButton } from '../kit/index.ts';
import { Choice } from './Choice.tsx';
import type { Presenter } from './presenter.ts';
import { roomPresenter } from './room-presenter.ts';
import './starters.css';
import { thumbnailFor } from './suggestion-thumbnail.tsx';
import { useHeld } from './use-held.ts';

const presenter: Presenter<Rows> = {
  ...roomPresenter,
  Thumbnail: thumbnailFor(starterSession),
  apply(rows) {
    // Left open, so that the grid does not jump under the pointer and another can be tried.
    showStarters(true);
    applySuggestion(rows);
  },
};

function Starter({ index, name }: { readonly index: number; readonly name: string }) {
  const { cell, shown, isPinned, handlers } = useHeld(
    starterSession.useState((state) => state.findings?.elites.get(index)),
    presenter,
  );
  return (
    <div ref={cell} className="suggestion-cell" data-pinned={isPinned || undefined} {...handlers}>
      {shown ? (
        <Choice suggestion={shown} presenter={presenter} label={name} caption={[name]} />
      ) : (
        <span className="suggestion-empty">{name}</span>
      )}
    </div>
  );
}

export function Starters() {
  useEffect(() => followWithStarters(), []);
  return (
    <section className="starters" aria-labelledby="starters-title">
      <header>
        <h3 id="starters-title" className="section-title">
          Start with our suggestions
        </h3>
        <IconButton label="Other starters" icon={Dices} onClick={() => starterSession.restart()} />
        <IconButton label="Hide the starters" icon={X} onClick={() => showStarters(false)} />
      </header>
      <ul>
        {PRESETS.map(({ name }, index) => (
          <li key={name}>
            <Starter index={index} name={name} />
          </li>
        ))}
      </ul>
    </section>
  );
}
