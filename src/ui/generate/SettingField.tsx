import type { ComponentProps } from 'react';
import { NumberField, Tooltip } from '../kit/index.ts';

/** A number field whose short label a tooltip explains. */
export function SettingField({
  hint,
  ...field
}: ComponentProps<typeof NumberField> & { readonly hint: string }) {
  return (
    <Tooltip label={field.label} hint={hint} side="top">
      <span>
        <NumberField {...field} />
      </span>
    </Tooltip>
  );
}
