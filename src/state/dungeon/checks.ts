import { checkDungeon, type Checks } from '../../analysis/dungeon/check.ts';
import { useDocument } from '../document.ts';

/** The checks of the open dungeon, computed once for each state of it. */
export const useChecks = (): Checks => useDocument((state) => checkDungeon(state.dungeon));
