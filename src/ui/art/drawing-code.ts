import { notify } from '../../state/notices.ts';
import { reportLoaded } from './pictures.ts';

/** Code for a canvas that is fetched when first asked for. Once it is there, all canvases draw again. */
export function drawingCode<Code>(load: () => Promise<Code>): () => Code | undefined {
  let loaded: Code | undefined;
  let loading: Promise<unknown> | undefined;
  return () => {
    loading ??= load().then(
      (code) => {
        loaded = code;
        reportLoaded();
      },
      () =>
        notify('That part of the editor could not be loaded. Check the connection, then reload.', {
          tone: 'error',
        }),
    );
    return loaded;
  };
}
