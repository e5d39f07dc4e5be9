import { create } from 'zustand';

const MOST_SHOWN = 3;

export interface NoticeOptions {
  /** An error stays until it is dismissed; the others leave by themselves. */
  readonly tone?: 'info' | 'success' | 'warning' | 'error';
  readonly action?: { readonly label: string; readonly run: () => void };
}

export interface Notice extends NoticeOptions {
  readonly id: number;
  readonly text: string;
}

export const useNotices = create<{ readonly notices: readonly Notice[] }>(() => ({ notices: [] }));

let lastId = 0;

/** Shows and announces a message, in place of any with the same text. Returns its id. */
export function notify(text: string, options: NoticeOptions = {}): number {
  const notice = { ...options, id: ++lastId, text };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.text !== text), notice].slice(-MOST_SHOWN),
  }));
  return notice.id;
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((each) => each.id !== id) }));
}
