import { Tabs as Radix } from 'radix-ui';
import type { ComponentType, MouseEvent, ReactNode } from 'react';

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

/** Radix focuses a clicked tab by script, which the browser would take for the keyboard. */
const focusWithoutRing = ({ currentTarget }: MouseEvent<HTMLElement>): void =>
  currentTarget.focus({ focusVisible: false });

/** Tabs that fill a pane. Only the content on show is mounted. */
export function Tabs<Name extends string>({ label, tabs, value, onChange }: TabsProps<Name>) {
  return (
    <Radix.Root className="tabs" value={value} onValueChange={(name) => onChange(name as Name)}>
      <Radix.List aria-label={label}>
        {tabs.map((tab) => (
          <Radix.Trigger key={tab.name} value={tab.name} onMouseDown={focusWithoutRing}>
            {tab.label}
          </Radix.Trigger>
        ))}
      </Radix.List>
      {tabs.map(({ name, Content }) => (
        <Radix.Content key={name} value={name}>
          <Content />
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
