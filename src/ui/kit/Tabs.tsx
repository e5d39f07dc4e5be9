import { useId, type ComponentType, type KeyboardEvent, type ReactNode } from 'react';

export interface Tab<Name extends string> {
  readonly name: Name;
  readonly label: ReactNode;
  readonly Content: ComponentType;
}

interface TabsProps<Name extends string> {
  readonly label: string;
  readonly tabs: readonly Tab<Name>[];
  readonly value: Name;
  readonly onChange: (name: Name) => void;
}

/** Tabs that fill a pane. Only the content on show is mounted. Radix's would add 7 kB to the first screen. */
export function Tabs<Name extends string>({ label, tabs, value, onChange }: TabsProps<Name>) {
  const id = useId();
  const shown = tabs.findIndex(({ name }) => name === value);
  const Content = tabs[shown]?.Content;

  function moveOn(event: KeyboardEvent<HTMLElement>): void {
    const wanted = { ArrowLeft: shown - 1, ArrowRight: shown + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const index = (wanted + tabs.length) % tabs.length;
    onChange(tabs[index]!.name);
    event.currentTarget.querySelectorAll('button')[index]?.focus();
  }

  return (
    <div className="tabs">
      <div role="tablist" aria-label={label} onKeyDown={moveOn}>
        {tabs.map((tab) => (
          <button
            key={tab.name}
            id={`${id}-${tab.name}`}
            type="button"
            role="tab"
            aria-selected={tab.name === value}
            aria-controls={tab.name === value ? id : undefined}
            tabIndex={tab.name === value ? 0 : -1}
            onClick={() => onChange(tab.name)}
          >
            {tab.label}
          </button>
        ))}
      </div>
      <div key={value} id={id} role="tabpanel" aria-labelledby={`${id}-${value}`} tabIndex={0}>
        {Content && <Content />}
      </div>
    </div>
  );
}
