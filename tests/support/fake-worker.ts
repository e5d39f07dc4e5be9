import { expose } from 'comlink';

const deliver = (target, data) => target.dispatchEvent(new MessageEvent('message', { data }));

/** Serves through Comlink on this thread, so that fake timers govern it. It may take for ever to start. */
export class FakeWorker extends EventTarget {
  isTerminated = false;
  #inside = new EventTarget();
  #started;

  constructor(service, startUpMs = 0) {
    super();
    this.#started = new Promise((start) => {
      if (startUpMs === 0) start();
      else if (startUpMs < Infinity) setTimeout(start, startUpMs);
    });
    expose(service, Object.assign(this.#inside, { postMessage: (data) => deliver(this, data) }));
  }

  postMessage(data) {
    void this.#started.then(() => this.isTerminated || deliver(this.#inside, data));
  }

  terminate() {
    this.isTerminated = true;
  }

  crash() {
    this.dispatchEvent(new Event('error'));
  }
}
