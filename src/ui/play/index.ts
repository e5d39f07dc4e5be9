export { PlayButton } from './PlayButton.tsx';
export { RoomPanes } from './RoomPanes.tsx';
