import {
  Box,
  Crown,
  Eye,
  Flag,
  Flame,
  FlaskRound,
  Gem,
  Lock,
  LogOut,
  Puzzle,
  Shield,
  Skull,
  Swords,
  ToggleRight,
  TriangleAlert,
  type LucideIcon,
} from 'lucide-react';
import type { NodeCategory, NodeType } from '../../../model/mission.ts';
import type { Objective } from '../../../searches/mission/objectives.ts';

export const OBJECTIVE_WORDS: Readonly<Record<Objective, { label: string; hint: string }>> = {
  path: { label: 'Path length', hint: 'Five to ten rooms from the start to the end' },
  exploration: { label: 'Exploration', hint: 'Three rooms to find for each on the shortest way' },
  variation: { label: 'Variation', hint: 'Fights, puzzles and rewards take turns' },
  dispersal: { label: 'Spread rewards', hint: 'Every room has one reward clearly nearest' },
  balance: { label: 'Even rewards', hint: 'Each reward serves as many rooms as the others' },
};

export const CATEGORY_NAMES: Readonly<Record<NodeCategory, string>> = {
  fight: 'Fight',
  puzzle: 'Puzzle',
  reward: 'Reward',
  neutral: 'Other',
};

export const NODE_ICONS: Readonly<Record<NodeType, LucideIcon>> = {
  start: Flag,
  end: LogOut,
  skirmish: Swords,
  ambush: Eye,
  champion: Skull,
  boss: Crown,
  'locked-door': Lock,
  'lever-gate': ToggleRight,
  'trap-room': TriangleAlert,
  riddle: Puzzle,
  treasure: Gem,
  potion: FlaskRound,
  equipment: Shield,
  altar: Flame,
  empty: Box,
};
