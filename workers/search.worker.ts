import { expose } from 'comlink';
import { SearchRunner } from './runner.ts';

// A timer would idle for milliseconds between slices, and scheduler.yield() would starve messages.
const { port1, port2 } = new MessageChannel();

expose(
  new SearchRunner({
    now: () => performance.now(),
    defer(callback) {
      port1.onmessage = callback;
      port2.postMessage(null);
    },
    send: (report) => postMessage({ news: report }),
  }),
);
