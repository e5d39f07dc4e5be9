import { useEffect } from 'react';
import { announceHistory, useAnnouncement } from '../../state/announcements.ts';

export function Announcer() {
  const { text, count } = useAnnouncement();
  useEffect(announceHistory, []);
  return (
    <section className="visually-hidden" aria-label="Announcements" aria-live="polite">
      <p key={count}>{text}</p>
    </section>
  );
}
