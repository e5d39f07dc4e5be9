const MEGABYTE = 2 ** 20;
/** A worker that was ended a moment ago is still listed, and does not answer. */
const PATIENCE_MS = 15_000;

/** Typed arrays keep their contents outside the heap. */
async function heapOf(send) {
  await send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / MEGABYTE;
}

/** Playwright has no session for a worker, so its messages go through the page's. */
const senderTo = (session, sessionId) => (method) =>
  new Promise((resolve, reject) => {
    session.on('Target.receivedMessageFromTarget', (reply) => {
      if (reply.sessionId === sessionId) resolve(JSON.parse(reply.message).result);
    });
    setTimeout(reject, PATIENCE_MS, new Error('no answer')).unref();
    const message = JSON.stringify({ id: 1, method });
    session.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
  });

/** After garbage collection: the megabytes of the page and of each worker, and what the DOM holds. */
export async function measureHeaps(page) {
  const session = await page.context().newCDPSession(page);
  const targets = [];
  session.on('Target.attachedToTarget', (target) => targets.push(target));
  await session.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false });
  const pageHeap = await heapOf((method) => session.send(method));
  const { nodes, jsEventListeners: listeners } = await session.send('Memory.getDOMCounters');
  const readings = await Promise.allSettled(
    targets
      .filter(({ targetInfo }) => targetInfo.type === 'worker')
      .map(async ({ sessionId, targetInfo }) => ({
        id: targetInfo.targetId,
        heap: await heapOf(senderTo(session, sessionId)),
      })),
  );
  const workers = readings.flatMap(({ value }) => value ?? []);
  await session.detach();
  return { pageHeap, nodes, listeners, workers };
}
