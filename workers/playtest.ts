import { expose } from 'comlink';
import { playtestDungeon } from '../src/game/dungeon-playtest.ts';

expose(playtestDungeon);
