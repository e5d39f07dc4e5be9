import { create } from 'zustand';
import { useDocument } from './document.ts';

/** The count tells a repeated message from the one before it. */
export const useAnnouncement = create(() => ({ text: '', count: 0 }));

/** Tells screen readers what others can see for themselves. */
export const announce = (text: string): void =>
  useAnnouncement.setState(({ count }) => ({ text, count: count + 1 }));

/** Announces each edit, undo and redo, until the returned function is called. */
export const announceHistory = (): (() => void) =>
  useDocument.subscribe(({ past, future }, before) => {
    if (past === before.past) return;
    const [done, undone] = [past.at(-1), future.at(-1)];
    if (undone && future.length > before.future.length) announce(`Undone: ${undone.label}`);
    else if (done) announce(`Done: ${done.label}`);
  });
