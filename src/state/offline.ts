import { notify } from './notices.ts';

/** Fetching the rest of the editor waits until the first suggestions are in. */
const DELAY_MS = 2000;

function announceUpdate(): void {
  notify('A new version is ready. It starts once all Undercroft tabs have been closed.');
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('sw.js');
  if (registration.waiting) announceUpdate();
  registration.addEventListener('updatefound', () => {
    const { installing, active } = registration;
    installing?.addEventListener('statechange', () => {
      if (active && installing.state === 'installed') announceUpdate();
    });
  });
}

/** Stores the whole editor in the browser. Where that is not allowed, it simply stays online only. */
export function keepForOffline(): void {
  if (import.meta.env.PROD && 'serviceWorker' in navigator)
    setTimeout(() => void register().catch(() => {}), DELAY_MS);
}
