import { expose } from 'comlink';
import { reviewLevel } from '../src/game/review.ts';

expose(reviewLevel);
