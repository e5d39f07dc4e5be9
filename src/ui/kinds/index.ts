import './kinds.css';

export { AddKind } from './AddKind.tsx';
export { Inspector } from './Inspector.tsx';
export { KindsDialog } from './KindsDialog.tsx';
