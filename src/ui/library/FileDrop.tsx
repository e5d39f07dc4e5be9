import { FolderOpen } from 'lucide-react';
import { useEffect, useState } from 'react';
import { openDropped } from '../../state/transfer/files.ts';

/** Opens files and folders that are dropped anywhere on the page. */
export function FileDrop() {
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    // Each element that the pointer crosses sends its own enter and leave.
    let depth = 0;
    function listen(type: `drag${'enter' | 'over' | 'leave'}` | 'drop', step: number): void {
      const onDrag = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        depth = Math.max(0, depth + step);
        setOver(depth > 0);
        if (type === 'drop') openDropped(event.dataTransfer);
      };
      window.addEventListener(type, onDrag, { signal: listening.signal });
    }
    listen('dragenter', 1);
    listen('dragover', 0);
    listen('dragleave', -1);
    listen('drop', -Infinity);
    return () => listening.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div className="file-drop">
      <div className="floating">
        <FolderOpen aria-hidden />
        <strong>Drop to open</strong>
        <span className="muted">Your present work stays in the library.</span>
      </div>
    </div>
  );
}
