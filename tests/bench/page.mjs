export async function openFile(page, name, text) {
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a file' }).click();
  await (await choosing).setFiles({ name, mimeType: '', buffer: Buffer.from(text) });
}

/** The result of some work, and the CPU time that the page's own thread took meanwhile. */
export async function withPageCpu(page, work) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function busyMs() {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  }
  const before = await busyMs();
  const result = await work();
  const cpuMs = (await busyMs()) - before;
  await session.detach();
  return { result, cpuMs };
}

export async function repeat(times, measure) {
  const results = [];
  for (let turn = 0; turn < times; turn++) results.push(await measure(turn));
  return results;
}
