import { create } from 'zustand';

/** Whether the browser has promised not to clear the library. Undefined until it is asked. */
export const useIsKept = create<boolean | undefined>(() => undefined);

/** `persist` asks for the promise, and `persisted` whether it was given. An insecure page gets none. */
export async function askAboutEviction(question: 'persist' | 'persisted'): Promise<void> {
  const isKept = 'storage' in navigator && (await navigator.storage[question]().catch(() => false));
  useIsKept.setState((wasKept) => wasKept || isKept, true);
}
