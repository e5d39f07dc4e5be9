import type { ReactNode } from 'react';

interface PreviewFrameProps {
  /** What is on show is out of date. */
  readonly isBusy: boolean;
  /** Why there is nothing to show. */
  readonly refusal: string | undefined;
  readonly children?: ReactNode;
}

export function PreviewFrame({ isBusy, refusal, children }: PreviewFrameProps) {
  return (
    <div className="transfer-preview" aria-busy={isBusy}>
      {refusal === undefined ? children : <p role="alert">{refusal.replace(/\.?$/, '.')}</p>}
      {isBusy && <span className="floating transfer-busy">Working…</span>}
    </div>
  );
}
