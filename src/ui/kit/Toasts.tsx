import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { dismissNotice, useNotices, type Notice } from '../../state/notices.ts';
import { Button } from './Button.tsx';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };
const READING_MS = 5000;
const ACTING_MS = 12_000;

function Toast({ id, text, tone = 'info', action }: Notice) {
  const [isHeld, setHeld] = useState(false);
  const Icon = ICONS[tone];

  useEffect(() => {
    if (isHeld || tone === 'error') return undefined;
    const timer = setTimeout(() => dismissNotice(id), action ? ACTING_MS : READING_MS);
    return () => clearTimeout(timer);
  }, [id, tone, action, isHeld]);

  return (
    <div
      className={`floating toast toast-${tone}`}
      role={tone === 'error' ? 'alert' : undefined}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      <Icon aria-hidden />
      <p>{text}</p>
      {action && (
        <Button
          onClick={() => {
            dismissNotice(id);
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      <Button
        variant="quiet"
        className="icon-button"
        icon={X}
        aria-label="Dismiss"
        onClick={() => dismissNotice(id)}
      />
    </div>
  );
}

export function Toasts() {
  const notices = useNotices((state) => state.notices);
  return (
    <section className="toasts" aria-label="Notices" aria-live="polite">
      {notices.map((notice) => (
        <Toast key={notice.id} {...notice} />
      ))}
    </section>
  );
}
