import { create } from 'zustand';
import { addEdge, addNode, areJoined, insertNode, removeEdge } from '../../model/edit-mission.ts';
import { removeNode, replaceNode, retypeNode, whyEdgeStays } from '../../model/edit-mission.ts';
import { whyNoChange, whyNoEdge, whyNoNewNode } from '../../model/edit-mission.ts';
import {
  NODE_KINDS,
  NODE_TYPES,
  START_NODE,
  type Mission,
  type MissionNode,
  type NodeType,
} from '../../model/mission.ts';
import { nodeLabels, survey } from '../../searches/mission/survey.ts';
import { currentDungeon, redo, undo, useDocument } from '../document.ts';
import { currentMission, editMission } from './mission.ts';

interface MissionEditor {
  readonly selected: number;
  /** The node from which a link is being drawn. */
  readonly linking: number | null;
  /** What the last action did, or why it could not. */
  readonly message: { readonly text: string; readonly isRefusal: boolean } | null;
}

const FRESH: MissionEditor = { selected: START_NODE, linking: null, message: null };
const NEW_TYPE: NodeType = 'skirmish';

export const CHOOSABLE_TYPES = NODE_TYPES.filter((type) => type !== 'start' && type !== 'end');

export const useMissionEditor = create<MissionEditor>(() => FRESH);

export const resetMissionEditor = (): void => useMissionEditor.setState(FRESH);

export const selectNode = (selected: number): void => useMissionEditor.setState({ selected });

// An undo may take the selected node away.
useDocument.subscribe(() => {
  const { selected, linking } = useMissionEditor.getState();
  if (Math.max(selected, linking ?? 0) >= currentMission().nodes.length) resetMissionEditor();
});

const selectedNode = (): number => useMissionEditor.getState().selected;
const labelOf = (node: number): string => nodeLabels(survey(currentMission()))[node]!;

const say = (text: string, isRefusal = false): void =>
  useMissionEditor.setState({ message: { text, isRefusal }, linking: null });

function attempt(
  refusal: string | null,
  label: string,
  edit: (mission: Mission) => Mission,
): boolean {
  if (refusal === null) editMission(label, edit(currentMission()));
  say(refusal ?? `${label}.`, refusal !== null);
  return refusal === null;
}

/** The neighbour by which the start is nearest. */
function nodeBefore(node: number): number {
  const { neighbours, depths } = survey(currentMission());
  return neighbours[node]!.toSorted((a, b) => depths[a]! - depths[b]!)[0]!;
}

function grow(label: string, edit: (mission: Mission) => Mission): void {
  if (attempt(whyNoNewNode(currentMission()), label, edit))
    selectNode(currentMission().nodes.length - 1);
}

export function addBranch(): void {
  const node = selectedNode();
  grow(`Add a node to ${labelOf(node)}`, (mission) => addNode(mission, NEW_TYPE, node));
}

export function insertOnLink(other = nodeBefore(selectedNode())): void {
  const node = selectedNode();
  grow(`Insert a node between ${labelOf(other)} and ${labelOf(node)}`, (mission) =>
    insertNode(mission, NEW_TYPE, other, node),
  );
}

export function retypeSelected(type: NodeType): void {
  const node = selectedNode();
  attempt(whyNoChange(node), `Change ${labelOf(node)} to ${NODE_KINDS[type].name}`, (mission) =>
    retypeNode(mission, node, type),
  );
}

export function cycleType(step: number): void {
  const { type } = currentMission().nodes[selectedNode()]!;
  const at = CHOOSABLE_TYPES.findIndex((each) => each === type);
  retypeSelected(CHOOSABLE_TYPES.at((at + step) % CHOOSABLE_TYPES.length)!);
}

/** An empty name and an unticked key are left out of the file. */
export function describeSelected(change: Omit<MissionNode, 'type'>): void {
  const node = selectedNode();
  const { name, holdsKey, ...rest } = { ...currentMission().nodes[node]!, ...change };
  const described = { ...rest, ...(name && { name }), ...(holdsKey && { holdsKey }) };
  attempt(null, `Change ${labelOf(node)}`, (mission) => replaceNode(mission, node, described));
}

export function removeSelected(): void {
  const node = selectedNode();
  const heir = nodeBefore(node);
  if (
    attempt(whyNoChange(node), `Remove ${labelOf(node)}`, (mission) =>
      removeNode(mission, node, heir),
    )
  )
    selectNode(heir > node ? heir - 1 : heir);
}

/** Links two nodes or, if they are linked, parts them. */
export function toggleLink(a: number, b: number): void {
  const mission = currentMission();
  const pair = `${labelOf(a)} and ${labelOf(b)}`;
  if (areJoined(mission, a, b))
    attempt(whyEdgeStays(mission, a, b), `Unlink ${pair}`, () => removeEdge(mission, a, b));
  else attempt(whyNoEdge(mission, a, b), `Link ${pair}`, () => addEdge(mission, a, b));
}

export const toggleLinking = (): void =>
  useMissionEditor.setState(({ selected, linking }) => ({
    linking: linking === null ? selected : null,
    message: null,
  }));

/** A click on a node, or Enter. */
export function activateNode(node: number): void {
  const { linking } = useMissionEditor.getState();
  selectNode(node);
  if (linking === node) toggleLinking();
  else if (linking !== null) toggleLink(linking, node);
}

/** The rooms are out of sight behind the editor, so only steps that leave them alone are taken. */
export function canTravel(way: 'past' | 'future'): boolean {
  const there = useDocument.getState()[way].at(-1)?.dungeon;
  const here = currentDungeon();
  return there?.rooms === here.rooms && there.mission !== here.mission;
}

export function travel(way: 'past' | 'future'): void {
  if (!canTravel(way)) return;
  const { label } = useDocument.getState()[way].at(-1)!;
  (way === 'past' ? undo : redo)();
  say(`${way === 'past' ? 'Undid' : 'Redid'} “${label}”.`);
}
