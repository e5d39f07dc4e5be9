import './library.css';

export { DocumentBar } from './DocumentBar.tsx';
export { ErrorBoundary } from './ErrorBoundary.tsx';
export { StorageAlerts } from './StorageAlerts.tsx';
