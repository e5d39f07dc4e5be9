import { Check } from 'lucide-react';
import { useId, useState, type KeyboardEvent } from 'react';
import { canRun, type Command } from '../../state/commands/command.ts';
import { runAndAnnounce } from '../../state/commands/dispatch.ts';
import { allCommands } from '../../state/commands/registry.ts';
import { closeShellDialog, findCommand } from '../../state/commands/view.ts';
import { Dialog, Keys } from '../kit/index.ts';
import './command-palette.css';

/** The commands that can run now and hold every word, those that begin with the text first. */
function matching(text: string): Command[] {
  const wanted = text.trim().toLowerCase();
  const holdsWords = ({ label, group }: Command) =>
    wanted.split(/\s+/).every((word) => `${label} ${group}`.toLowerCase().includes(word));
  const rank = ({ label }: Command) => (label.toLowerCase().startsWith(wanted) ? 0 : 1);
  return allCommands()
    .filter((command) => command !== findCommand && canRun(command) && holdsWords(command))
    .sort((a, b) => rank(a) - rank(b));
}

function choose(command: Command): void {
  closeShellDialog();
  runAndAnnounce(command);
}

function scrollIntoView(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

export function CommandPalette() {
  const [{ text, active }, setSearch] = useState({ text: '', active: 0 });
  const list = useId();
  const commands = matching(text);

  function handleKey(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: commands.length - 1, Enter: 0 }[event.key];
    const command = commands[active];
    if (step === undefined || !command || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (event.key === 'Enter') choose(command);
    else setSearch({ text, active: (active + step) % commands.length });
  }

  return (
    <Dialog title={findCommand.label} width={480} onClose={closeShellDialog}>
      <div className="command-palette">
        <input
          className="input"
          role="combobox"
          aria-label="Command"
          aria-expanded={commands.length > 0}
          aria-controls={list}
          aria-activedescendant={commands[active] && `${list}-${active}`}
          placeholder="Type to search"
          value={text}
          onChange={(event) => setSearch({ text: event.target.value, active: 0 })}
          onKeyDown={handleKey}
        />
        {commands.length === 0 && (
          <p className="muted" role="status">
            No such command can be used here.
          </p>
        )}
        <div id={list} role="listbox" aria-label="Commands" hidden={commands.length === 0}>
          {commands.map((command, index) => (
            <div
              key={command.id}
              ref={index === active ? scrollIntoView : undefined}
              id={`${list}-${index}`}
              className="menu-item"
              role="option"
              aria-selected={index === active}
              data-highlighted={index === active || undefined}
              onPointerMove={() => index !== active && setSearch({ text, active: index })}
              onClick={() => choose(command)}
            >
              {command.icon ? <command.icon aria-hidden /> : <span className="lucide" />}
              <span>{command.label}</span>
              {command.isActive?.() && <Check role="img" aria-label="on" />}
              <span className="muted">{command.group}</span>
              {command.shortcuts?.[0] && <Keys shortcut={command.shortcuts[0]} />}
            </div>
          ))}
        </div>
      </div>
    </Dialog>
  );
}
