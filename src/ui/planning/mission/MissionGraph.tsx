import { KeyRound } from 'lucide-react';
import { useEffect, useMemo, useRef, type KeyboardEvent } from 'react';
import type { Point } from '../../../model/grid.ts';
import { categoryOf, type MissionEdge } from '../../../model/mission.ts';
import { settleLocks } from '../../../searches/mission/locks.ts';
import { nodeLabels, type Survey } from '../../../searches/mission/survey.ts';
import {
  activateNode,
  selectNode,
  useMissionEditor,
} from '../../../state/planning/mission-editor.ts';
import { ARROWS } from '../../canvas/index.ts';
import { arrange, nodeTowards } from './arrange.ts';
import { NODE_ICONS } from './words.ts';

/** In pixels. A node's middle lies above that of its cell, to leave space for its name. */
const CELL = { width: 86, height: 66 };
const NODE_TOP = 24;

const centreOf = ({ x, y }: Point): Point => ({
  x: (x + 0.5) * CELL.width,
  y: y * CELL.height + NODE_TOP,
});

/** Links keep to the gaps between the columns, clear of the names. */
function curve(a: Point, b: Point): string {
  const bend = a.x === b.x ? a.x + 0.7 * CELL.width : (a.x + b.x) / 2;
  const pull = a.x === b.x ? 0 : Math.sign(b.x - a.x) * 0.2 * CELL.width;
  return `M${a.x} ${a.y}C${bend + pull} ${a.y} ${bend - pull} ${b.y} ${b.x} ${b.y}`;
}

export function MissionGraph({ surveyed }: { readonly surveyed: Survey }) {
  const { mission, neighbours } = surveyed;
  const { selected, linking } = useMissionEditor();
  const { places, labels, locks } = useMemo(
    () => ({
      places: arrange(surveyed),
      labels: nodeLabels(surveyed),
      locks: settleLocks(surveyed),
    }),
    [surveyed],
  );
  const sheet = useRef<HTMLDivElement>(null);

  // The keyboard follows the selection, also when the node that had it is gone.
  useEffect(() => {
    const node = sheet.current?.querySelector<HTMLElement>('[tabindex="0"]');
    const { activeElement } = document;
    const isAdrift = activeElement === document.body || activeElement?.matches('[role=dialog]');
    if (isAdrift || sheet.current?.contains(activeElement)) node?.focus();
    node?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [selected, mission]);

  function handleKey(event: KeyboardEvent) {
    const way = ARROWS[event.key];
    if (!way) return;
    event.preventDefault();
    selectNode(nodeTowards(places, selected, way));
  }

  const size = {
    width: (Math.max(...places.map(({ x }) => x)) + 1) * CELL.width,
    height: (Math.max(...places.map(({ y }) => y)) + 1) * CELL.height,
  };
  const isLit = (edge: MissionEdge): boolean => edge.includes(selected);
  const centre = (node: number): Point => centreOf(places[node]!);
  return (
    <div className="mission-graph">
      <div ref={sheet} role="group" aria-label="Mission graph" style={size} onKeyDown={handleKey}>
        <svg {...size} aria-hidden>
          {mission.edges.map((edge) => (
            <path
              key={edge.join()}
              d={curve(centre(edge[0]), centre(edge[1]))}
              data-lit={isLit(edge) || undefined}
            />
          ))}
          {linking !== null && linking !== selected && (
            <path className="mission-new-link" d={curve(centre(linking), centre(selected))} />
          )}
        </svg>
        {mission.nodes.map((node, index) => {
          const Icon = NODE_ICONS[node.type];
          const lock = locks.findIndex((each) => each.node === index);
          const key = locks.findIndex(({ keyNode }) => keyNode === index);
          const facts = [
            labels[index],
            lock >= 0 && `lock ${lock + 1}, a ${locks[lock]!.role}`,
            key >= 0 && `holds key ${key + 1}`,
            `linked to ${neighbours[index]!.map((next) => labels[next]).join(', ')}`,
          ];
          return (
            <button
              key={index}
              type="button"
              className="mission-node"
              style={{
                left: places[index]!.x * CELL.width,
                top: places[index]!.y * CELL.height,
                ...CELL,
              }}
              data-category={categoryOf(node)}
              data-linking={index === linking || undefined}
              aria-label={facts.filter(Boolean).join('; ')}
              aria-current={index === selected || undefined}
              tabIndex={index === selected ? 0 : -1}
              onClick={() => activateNode(index)}
            >
              <span className="mission-node-icon">
                <Icon aria-hidden />
                {Math.max(lock, key) >= 0 && (
                  <span className="mission-node-key">
                    {key >= 0 && <KeyRound aria-hidden />}
                    {Math.max(lock, key) + 1}
                  </span>
                )}
              </span>
              <span className="mission-node-name">{labels[index]}</span>
              {lock >= 0 && <span className="mission-node-role">{locks[lock]!.role}</span>}
            </button>
          );
        })}
      </div>
    </div>
  );
}
