import './room.css';

export { RoomEditor } from './RoomEditor.tsx';
export { RoomTools } from './RoomTools.tsx';
