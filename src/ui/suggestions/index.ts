export { RoomSuggestions } from './RoomSuggestions.tsx';
