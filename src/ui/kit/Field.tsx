import type { ReactNode } from 'react';

export interface Labelled {
  readonly label: string;
  /** Keeps the label for screen readers only. */
  readonly hideLabel?: boolean | undefined;
}

/** Sets a label beside a control that carries the same words as its accessible name. */
export function Field({ label, hideLabel, children }: Labelled & { readonly children: ReactNode }) {
  return (
    <span className="field">
      {!hideLabel && (
        <span className="field-label" aria-hidden>
          {label}
        </span>
      )}
      {children}
    </span>
  );
}
