// oxlint-disable-next-line import/default -- the linter takes it for the module, not its text
import script from '../../../examples/phaser/game.js?raw';
import page from '../../../examples/phaser/index.html?raw';
import manifest from '../../../examples/phaser/package.json?raw';
import readme from '../../../examples/phaser/README.md?raw';
import type { Game } from '../../formats/services/exporting.ts';

export const PHASER_GAME: Game = {
  'README.md': readme,
  'package.json': manifest,
  'index.html': page,
  'game.js': script,
};

export const PHASER_STEPS = 'Unpack it, and there run “npm install” and “npm start”.';
