import './room.css';
import './analysis.css';
import './resize.css';

export { RoomEditor } from './RoomEditor.tsx';
export { RoomPane } from './RoomPane.tsx';
export { RoomStatus } from './RoomStatus.tsx';
export { RoomTools } from './RoomTools.tsx';
