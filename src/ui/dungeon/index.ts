import './dungeon.css';
import './pane/pacing.css';
import './pane/pane.css';
import './properties/properties.css';

export { DungeonEditor } from './DungeonEditor.tsx';
export { DungeonFindings } from './DungeonFindings.tsx';
export { DungeonTools } from './DungeonTools.tsx';
export { DungeonPane } from './pane/DungeonPane.tsx';
