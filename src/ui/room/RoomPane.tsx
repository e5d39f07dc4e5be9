import { create } from 'zustand';
import { onDemand, Tabs } from '../kit/index.ts';
import { RoomSuggestions } from '../suggestions/RoomSuggestions.tsx';

const TABS = [
  { name: 'variations', label: 'Variations', Content: RoomSuggestions },
  {
    name: 'personas',
    label: 'Personas',
    Content: onDemand(async () => (await import('../play/PersonaPane.tsx')).PersonaPane),
  },
  {
    name: 'persona-search',
    label: 'Persona search',
    Content: onDemand(
      async () => (await import('../play/PersonaSuggestions.tsx')).PersonaSuggestions,
    ),
  },
];

/** Outlasts a visit to the dungeon scale. */
const useTab = create(() => ({ tab: 'variations' }));

/** The right pane at room scale. Only the workers of the tab on show run. */
export function RoomPane() {
  const { tab } = useTab();
  return (
    <Tabs
      label="About the room"
      tabs={TABS}
      value={tab}
      onChange={(name) => useTab.setState({ tab: name })}
    />
  );
}
