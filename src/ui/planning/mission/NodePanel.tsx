import { BetweenVerticalStart, Unlink } from 'lucide-react';
import { whyNoChange } from '../../../model/edit-mission.ts';
import { isLock, NODE_KINDS, type NodeCategory } from '../../../model/mission.ts';
import { nodeLabels, type Survey } from '../../../searches/mission/survey.ts';
import {
  CHOOSABLE_TYPES,
  describeSelected,
  insertOnLink,
  retypeSelected,
  toggleLink,
  useMissionEditor,
} from '../../../state/planning/mission-editor.ts';
import { Checkbox, IconButton } from '../../kit/index.ts';
import { CATEGORY_NAMES, NODE_ICONS } from './words.ts';

const LONGEST_NAME = 60;

export function NodePanel({ surveyed }: { readonly surveyed: Survey }) {
  const selected = useMissionEditor((editor) => editor.selected);
  const node = surveyed.mission.nodes[selected]!;
  const labels = nodeLabels(surveyed);
  const isFixed = whyNoChange(selected) !== null;
  const rename = (name: string) =>
    name.trim() !== (node.name ?? '') && describeSelected({ name: name.trim() });
  return (
    <section className="mission-node-panel" aria-label="Selected node">
      <input
        key={`${selected} ${node.name}`}
        className="input"
        aria-label="Name of the node"
        placeholder={labels[selected]}
        defaultValue={node.name}
        maxLength={LONGEST_NAME}
        onBlur={({ target }) => rename(target.value)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && rename(currentTarget.value)}
      />
      <div className="mission-types" role="group" aria-label="Type">
        {(Object.keys(CATEGORY_NAMES) as NodeCategory[]).map((category) => (
          <div key={category} data-category={category}>
            <span className="muted">{CATEGORY_NAMES[category]}</span>
            {CHOOSABLE_TYPES.filter((type) => NODE_KINDS[type].category === category).map(
              (type) => (
                <IconButton
                  key={type}
                  label={NODE_KINDS[type].name}
                  icon={NODE_ICONS[type]}
                  aria-pressed={node.type === type}
                  disabled={isFixed}
                  onClick={() => retypeSelected(type)}
                />
              ),
            )}
          </div>
        ))}
      </div>
      <Checkbox
        label="Put a key here first"
        checked={node.holdsKey ?? false}
        disabled={isFixed || isLock(node)}
        onChange={(holdsKey) => describeSelected({ holdsKey })}
      />
      <h3 className="section-title">Links</h3>
      <ul className="mission-links">
        {surveyed.neighbours[selected]!.map((other) => (
          <li key={other}>
            <span>{labels[other]}</span>
            <IconButton
              label={`Insert a node on the link to ${labels[other]}`}
              icon={BetweenVerticalStart}
              onClick={() => insertOnLink(other)}
            />
            <IconButton
              label={`Unlink from ${labels[other]}`}
              icon={Unlink}
              onClick={() => toggleLink(selected, other)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
