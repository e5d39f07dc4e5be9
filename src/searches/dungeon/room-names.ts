import type { Random } from '../../evolve/random.ts';
import type { NodeType } from '../../model/mission.ts';
import type { Room } from '../../model/room.ts';

const NAMES: Partial<Record<NodeType, readonly string[]>> = {
  start: ['Entrance', 'Gatehouse', 'Stairhead'],
  end: ['Sanctum', 'Inner vault', 'Last stair'],
  boss: ['Throne room', 'Lair', 'Arena'],
  champion: ['Reliquary', 'Archive', 'Tomb', 'Forge', 'Chantry'],
  riddle: ['Study', 'Labyrinth', 'Scriptorium'],
  skirmish: [
    'Guardroom',
    'Barracks',
    'Kennel',
    'Mess hall',
    'Workshop',
    'Cells',
    'Watch',
    'Kitchen',
  ],
  ambush: ['Den', 'Catacomb', 'Narrows', 'Burrow'],
  treasure: ['Treasury', 'Strongroom', 'Hoard', 'Crypt'],
  equipment: ['Armoury', 'Storeroom', 'Cellar'],
  altar: ['Shrine', 'Chapel', 'Oratory'],
  potion: ['Well', 'Pantry', 'Still room', 'Cistern', 'Infirmary'],
  empty: ['Gallery', 'Landing', 'Cloister', 'Antechamber', 'Vestibule', 'Crossing'],
};

/** Hands out names that suit a purpose, and that no room has yet. */
export function namer(taken: readonly Room[], random: Random): (purpose: NodeType) => string {
  const used = new Set(taken.map(({ name }) => name));
  return (purpose) => {
    const names = NAMES[purpose]!;
    const first = random.below(names.length);
    for (let turn = 0; ; turn++) {
      const round = Math.floor(turn / names.length);
      const name = names[(first + turn) % names.length]! + (round > 0 ? ` ${round + 1}` : '');
      if (used.has(name)) continue;
      used.add(name);
      return name;
    }
  };
}
