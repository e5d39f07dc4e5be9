import { beforeEach, expect, it, vi } from 'vitest';
import { changesBetween, describeChanges } from '../../../src/model/changes.ts';
import { kindRules } from '../../../src/model/kit.ts';
import { dungeonCamera } from '../../../src/state/camera.ts';
import { commit, currentDungeon, openDocument, undo } from '../../../src/state/document.ts';
import { usePreview } from '../../../src/state/generate/preview.ts';
import {
  applyDungeon,
  asStranger,
  previewDungeon,
} from '../../../src/state/generate/suggestion.ts';
import { dungeonIn, paintedArt } from '../../support/art.ts';
import { threeRooms } from '../../support/dungeons.ts';

const project = { file: 'keep.tmx', contentHash: 'a', readingHash: 'b', corrections: {} };
const own = dungeonIn(paintedArt(['...', '...', '...'], []), { project });

beforeEach(() => openDocument(own));

it('a suggestion that keeps rooms of the map keeps its art and project, also in the preview', () => {
  const rooms = [{ ...own.rooms[0], rows: ['...', '.e.', '...'] }];
  const suggestion = { ...own, ...kindRules(own), rooms };
  previewDungeon(suggestion);
  expect(usePreview.getState().dungeon.art).toBe(own.art);
  applyDungeon(suggestion);
  expect(currentDungeon()).toEqual({ ...own, rooms });
});

it('a stranger keeps the art, says that it drops the project, and is framed again on undo', () => {
  applyDungeon(asStranger(threeRooms()));
  expect(currentDungeon().art).toBe(own.art);
  expect(currentDungeon()).not.toHaveProperty('project');
  expect(describeChanges(changesBetween(own, currentDungeon()))).toContain('the tie to keep.tmx');
  const fit = vi.spyOn(dungeonCamera, 'fit');
  undo();
  expect(currentDungeon()).toBe(own);
  expect(fit).toHaveBeenCalledOnce();
});

it('going back to a state without art does not put the art into it', () => {
  commit('Restore snapshot', threeRooms);
  expect(currentDungeon()).toEqual(threeRooms());
});
