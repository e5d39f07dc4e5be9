import { isBuiltIn, MONSTER_OF, type BuiltInTile, type Kind, type Role } from './tiles.ts';

const EFFECTS: Readonly<Record<BuiltInTile, string>> = {
  '.': 'Open ground.',
  '#': 'Blocks the way, and the view.',
  $: 'The hero collects it, unless an ogre gets there first.',
  e: 'A goblin. Chases the hero on sight, hits for 1, dies to one blow.',
  D: 'A way in or out, on the outline. Link it to another room.',
  _: 'No part of the room. Shapes its outline.',
  '!': 'Gives the hero 2 hit points, or makes a blob grow.',
  '^': 'Hits for 1 whoever steps on it, except wizards.',
  O: 'Takes the hero to the other one. A room has two, or none.',
  w: 'Casts for 1 within three tiles in sight. Dies to one blow.',
  b: 'Eats potions and blobs to grow to 3. Hits for its size.',
  o: 'Smashes treasure, hits for 2, and takes two blows.',
  m: 'Always hunts, hits for 1, never dies. A blow stuns it for 5 turns.',
};

export const ROLE_WORDS: Readonly<Record<Role, { name: string; effect: string }>> = {
  floor: { name: 'Floor', effect: 'Open ground, on which things can stand.' },
  solid: { name: 'Solid', effect: EFFECTS['#'] },
  gap: { name: 'Gap', effect: 'Blocks the way, but not the view.' },
  hazard: { name: 'Hazard', effect: 'Can be walked on, and hurts as a trap does.' },
  enemy: { name: 'Enemy', effect: 'Fights the hero.' },
  treasure: { name: 'Treasure', effect: 'The hero collects it.' },
  prop: { name: 'Prop', effect: 'Scenery that can be walked through.' },
};

/** What a kind does in play, in a line. */
export function effectOf({ char, role, playsAs = 'goblin' }: Kind): string {
  if (isBuiltIn(char)) return EFFECTS[char];
  if (role !== 'enemy') return ROLE_WORDS[role].effect;
  return `Plays as the ${playsAs}. ${EFFECTS[MONSTER_OF[playsAs]].replace('A goblin. ', '')}`;
}
