import { appliesAt, currentScale, type Scale } from '../../state/commands/command.ts';
import { allCommands } from '../../state/commands/registry.ts';
import { closeShellDialog } from '../../state/commands/view.ts';
import { Dialog, Keys } from '../kit/index.ts';
import './shortcut-sheet.css';

interface Entry {
  readonly group: string;
  readonly label: string;
  readonly shortcuts?: readonly string[];
  readonly scale?: Scale;
}

const onCanvasAt =
  (scale: Scale) =>
  (label: string, ...shortcuts: string[]): Entry => ({
    group: 'On the canvas',
    scale,
    label,
    shortcuts,
  });
const inRoom = onCanvasAt('room');
const onMap = onCanvasAt('dungeon');

/** What the canvas and the grid understand by themselves, beside the commands. */
const GESTURES: readonly Entry[] = [
  { group: 'View', label: 'Pan', shortcuts: ['Space+Drag', 'Mod+Arrows'] },
  { group: 'View', label: 'Zoom at the pointer', shortcuts: ['Mod+Wheel', 'Pinch'] },
  { group: 'Suggestions', label: 'Lock the one in focus', shortcuts: ['L'] },
  { group: 'Suggestions', label: 'More like the one in focus', shortcuts: ['M'] },
  inRoom('Erase', 'Right drag'),
  inRoom('Fill', 'Mod+Click'),
  inRoom('Line from the last tile', 'Shift+Click'),
  inRoom('Pick a tile', 'Alt+Click'),
  inRoom('Move the tile cursor', 'Arrows'),
  inRoom('Use the tool at the cursor', 'Enter'),
  inRoom('Drag the tool', 'Shift+Arrows'),
  onMap('Edit a room', 'Double click'),
  onMap('Select several rooms', 'Shift+Click'),
  onMap('Move without snapping', 'Alt+Drag'),
  onMap('Move the selection or the cursor', 'Arrows'),
  onMap('Move by five tiles', 'Shift+Arrows'),
  onMap('Use the tool at the cursor', 'Enter'),
];

export function ShortcutSheet() {
  const scale = currentScale();
  const entries: Entry[] = [
    ...allCommands().filter((command) => command.shortcuts && appliesAt(command, scale)),
    ...GESTURES.filter((gesture) => appliesAt(gesture, scale)),
  ];
  const groups = [...new Set(entries.map((entry) => entry.group))];
  return (
    <Dialog
      title="Keyboard shortcuts"
      description={scale === 'room' ? 'While you edit a room.' : 'While you edit the dungeon.'}
      width={1040}
      onClose={closeShellDialog}
    >
      <div className="shortcut-sheet" tabIndex={0} role="group" aria-label="Shortcuts">
        {groups.map((group) => (
          <section key={group}>
            <h3 className="section-title">{group}</h3>
            <dl>
              {entries
                .filter((entry) => entry.group === group)
                .map(({ label, shortcuts = [] }) => (
                  <div key={label}>
                    <dt>{label}</dt>
                    <dd>
                      {shortcuts.map((shortcut) => (
                        <Keys key={shortcut} shortcut={shortcut} />
                      ))}
                    </dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
