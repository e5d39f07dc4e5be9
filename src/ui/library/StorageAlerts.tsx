import { TriangleAlert, X } from 'lucide-react';
import { dismissAlert, useAlerts, type StorageAlert } from '../../state/library/alerts.ts';
import { saveNow } from '../../state/library/autosave.ts';
import { showLibrary } from '../../state/library/dialogs.ts';
import { downloadOpenWork } from '../../state/library/download.ts';
import { useSession } from '../../state/library/session.ts';
import { Button, IconButton } from '../kit/index.ts';

const FAILURE_ACTIONS = [
  { label: 'Download my work', run: downloadOpenWork },
  { label: 'Try again', run: () => void saveNow() },
];

function Banner({ id, title, text, actions }: Omit<StorageAlert, 'id'> & { id?: string }) {
  return (
    <div className="storage-alert" role="alert">
      <TriangleAlert aria-hidden />
      <p>
        <strong>{title}.</strong> {text}
      </p>
      {actions.map(({ label, run }, index) => (
        <Button key={label} variant={index === 0 ? 'primary' : 'plain'} onClick={run}>
          {label}
        </Button>
      ))}
      {actions.length === 0 && <Button onClick={showLibrary}>Show the library</Button>}
      {id !== undefined && <IconButton label="Dismiss" icon={X} onClick={() => dismissAlert(id)} />}
    </div>
  );
}

/** Banners across the page. The one for failing saves cannot be dismissed: it leaves when one works. */
export function StorageAlerts() {
  const failure = useSession((session) => session.failure);
  const alerts = useAlerts((state) => state.alerts);
  return (
    <div className="storage-alerts">
      {failure && (
        <Banner title="Your work is not being saved" text={failure} actions={FAILURE_ACTIONS} />
      )}
      {alerts.map((alert) => (
        <Banner key={alert.id} {...alert} />
      ))}
    </div>
  );
}
