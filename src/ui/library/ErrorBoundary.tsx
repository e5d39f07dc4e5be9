import { Download, RotateCw, TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { downloadOpenWork } from '../../state/library/download.ts';
import { newDungeon } from '../../state/library/library.ts';
import { useSession } from '../../state/library/session.ts';
import { Button } from '../kit/index.ts';

const reload = (): void => location.reload();

function CrashScreen({ cause }: { readonly cause: string }) {
  const isFailing = useSession((session) => session.failure !== null);
  return (
    <main className="crash-screen">
      <div className="floating" role="alert">
        <TriangleAlert aria-hidden />
        <h1>The editor ran into a fault</h1>
        <p>
          {isFailing
            ? 'Your work is intact, but this browser is not saving it. Download it before you reload.'
            : 'Your work is intact and stays in the library. If reloading does not help, this dungeon may be the cause.'}
        </p>
        <pre>{cause}</pre>
        <div className="crash-actions">
          <Button variant="primary" icon={Download} onClick={downloadOpenWork} autoFocus>
            Download my work
          </Button>
          <Button icon={RotateCw} onClick={reload}>
            Reload
          </Button>
          {!isFailing && (
            <Button onClick={() => void newDungeon().then(reload)}>Start a new dungeon</Button>
          )}
        </div>
      </div>
    </main>
  );
}

interface BoundaryState {
  readonly cause: string | null;
}

/** The document lives outside React, so it outlasts any error in rendering. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, BoundaryState> {
  override state: BoundaryState = { cause: null };

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { cause: String(error) };
  }

  override render(): ReactNode {
    const { cause } = this.state;
    return cause === null ? this.props.children : <CrashScreen cause={cause} />;
  }
}
