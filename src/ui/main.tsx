import './kit/kit.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startLibrary } from '../state/library/start.ts';
import { keepForOffline } from '../state/offline.ts';
import { ErrorBoundary } from './library/index.ts';
import { App } from './shell/App.tsx';

await startLibrary();
keepForOffline();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <ErrorBoundary>
      <App />
    </ErrorBoundary>
  </StrictMode>,
);
