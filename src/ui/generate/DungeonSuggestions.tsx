import { useEffect, useRef } from 'react';
import { useChosenGenerator } from '../../state/generate/suggestion.ts';
import { Select } from '../kit/index.ts';
import { GENERATORS } from './generators.ts';
import './generate.css';

const OPTIONS = GENERATORS.map(({ label, hint }) => ({ value: label, label, hint }));

export function DungeonSuggestions() {
  const chosen = useChosenGenerator((state) => state.label);
  const { label, Pane } =
    GENERATORS.find((generator) => generator.label === chosen) ?? GENERATORS[0];
  const chooser = useRef<HTMLSpanElement>(null);

  // Another generator has another pane, and with it a new chooser, which takes over the keyboard.
  useEffect(() => {
    return useChosenGenerator.subscribe(() =>
      requestAnimationFrame(() => chooser.current?.querySelector('select')?.focus()),
    );
  }, []);

  return (
    <div className="dungeon-suggestions">
      <Pane
        chooser={
          <span ref={chooser}>
            <Select
              label="Kind of dungeon"
              hideLabel
              value={label}
              options={OPTIONS}
              onChange={(next) => useChosenGenerator.setState({ label: next })}
            />
          </span>
        }
      />
    </div>
  );
}
