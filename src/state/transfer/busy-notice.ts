import { dismissNotice, notify } from '../notices.ts';

/** Quick work shows nothing. */
const DELAY_MS = 500;
/** A notice leaves by itself, so it is renewed before then. */
const RENEWAL_MS = 10_000;

/** Shows a notice for as long as the work lasts, whose button calls the work off. */
export async function whileBusy<T>(
  text: string,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const cancelling = new AbortController();
  const action = { label: 'Stop', run: () => cancelling.abort() };
  let shown: number | undefined;
  let timer = setTimeout(function show() {
    shown = notify(text, { action });
    timer = setTimeout(show, RENEWAL_MS);
  }, DELAY_MS);
  try {
    return await work(cancelling.signal);
  } finally {
    clearTimeout(timer);
    if (shown !== undefined) dismissNotice(shown);
  }
}
