import { expose } from 'comlink';
import { createJourneys } from '../src/analysis/dungeon/journeys.ts';

expose(createJourneys());
