import './dungeon.css';
import './pane/pacing.css';
import './pane/pane.css';

export { DungeonCanvas } from './canvas/DungeonCanvas.tsx';
export { DungeonFindings } from './DungeonFindings.tsx';
export { DungeonTools } from './DungeonTools.tsx';
export { DungeonPane } from './pane/DungeonPane.tsx';
