import { beforeEach, expect, it } from 'vitest';
import { undoCommand } from '../../../../src/state/commands/history.ts';
import { currentDungeon, openDocument, useDocument } from '../../../../src/state/document.ts';
import { nudgeSelection } from '../../../../src/state/dungeon/actions.ts';
import { duplicateCommand } from '../../../../src/state/dungeon/commands.ts';
import { selectRooms } from '../../../../src/state/dungeon/editor.ts';
import {
  dragDungeonTool,
  releaseDungeonTool,
} from '../../../../src/state/dungeon/tools/active-tool.ts';
import { pressDungeonTool } from '../../../../src/state/dungeon/tools/press.ts';
import { aimAtTile } from '../../../../src/state/dungeon/tools/targets.ts';
import { threeRooms } from '../../../support/dungeons.ts';

const at = (y) => aimAtTile({ x: 8, y });
const steps = () => useDocument.getState().past.map(({ label }) => label);

function dragOnAndRelease() {
  dragDungeonTool(at(30));
  releaseDungeonTool(at(30));
}

let beforeDrag;

beforeEach(() => {
  openDocument(threeRooms());
  selectRooms(['b']);
  nudgeSelection({ x: 0, y: 1 });
  beforeDrag = currentDungeon();
  pressDungeonTool(at(2));
  dragDungeonTool(at(20));
  expect(currentDungeon()).not.toBe(beforeDrag);
});

it('undo takes back the drag under way, and no step before it', () => {
  undoCommand.run();
  dragOnAndRelease();
  expect(currentDungeon()).toBe(beforeDrag);
  expect(steps()).toHaveLength(1);
});

it('another edit ends the drag', () => {
  duplicateCommand.run();
  const edited = currentDungeon();
  dragOnAndRelease();
  expect(currentDungeon()).toBe(edited);
  expect(steps()).toHaveLength(2);
});
