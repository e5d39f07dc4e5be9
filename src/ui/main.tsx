import './kit/kit.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startLibrary } from '../state/library/start.ts';
import { keepForOffline } from '../state/offline.ts';
import { ErrorBoundary } from './library/index.ts';
import { App } from './shell/App.tsx';

// Opening a dungeon with art fetches code that imports this script, which an `await` here would hold up for ever.
void startLibrary().then(() => {
  keepForOffline();
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <ErrorBoundary>
        <App />
      </ErrorBoundary>
    </StrictMode>,
  );
});
