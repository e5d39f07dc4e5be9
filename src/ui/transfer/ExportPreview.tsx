import { useCallback } from 'react';
import type { Picture } from '../../formats/exporter.ts';
import type { Outlook } from '../../formats/services/exporting.ts';
import { addressOf } from '../../state/transfer/rasterise.ts';

const LONGEST_TEXT = 200_000;

function PicturePreview({ picture }: { readonly picture: Picture }) {
  const show = useCallback(
    (image: HTMLImageElement) => {
      const address = (image.src = addressOf(picture));
      return () => URL.revokeObjectURL(address);
    },
    [picture],
  );
  return <img ref={show} alt="Preview of the export" />;
}

export function ExportPreview({ preview }: Pick<Outlook, 'preview'>) {
  if (preview === null)
    return <p className="muted">This map is too large for a preview. It can still be exported.</p>;
  if (typeof preview !== 'string') return <PicturePreview picture={preview} />;
  const value = preview.slice(0, LONGEST_TEXT);
  const wrap = preview.includes('\n') ? 'off' : 'soft';
  return <textarea aria-label="Preview of the export" readOnly wrap={wrap} value={value} />;
}
