import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { EXTREME, read, USUAL } from './reading-files.mjs';
import { cpuSecondsOf, figure, heading } from './report.mjs';

const SELF = fileURLToPath(import.meta.url);
const PATIENCE_MS = 40_000;

/** In a process of its own, since the peak of memory is never reset. */
function measure(name, content) {
  const input = Buffer.from(content);
  const options = { input, encoding: 'utf8', timeout: PATIENCE_MS };
  const { status, stdout, stderr } = spawnSync(process.execPath, [SELF, name], options);
  if (status === 0) return JSON.parse(stdout);
  process.exitCode = 1;
  return {
    seconds: NaN,
    megabytes: NaN,
    refusal: `FAILED ${/^\w*Error.*/m.exec(stderr)?.[0] ?? ''}`,
  };
}

const inWords = ({ seconds, megabytes }) =>
  `${seconds.toFixed(2)} CPU s, ${megabytes.toFixed(0)} MB`;

export async function run() {
  heading('Reading a usual file, and one of ten times the size');
  for (const [name, make] of Object.entries(USUAL)) {
    const [small, large] = [measure(name, await make(1)), measure(name, await make(10))];
    figure(name, large.refusal ?? `${inWords(small)}; ${inWords(large)}`, 'at most tenfold');
  }
  heading('Reading the costliest files');
  for (const [name, make] of Object.entries(EXTREME)) {
    const outcome = measure(name, make());
    figure(name, `${inWords(outcome)}: ${outcome.refusal?.slice(0, 90) ?? 'opens'}`);
  }
}

/** Linux hands `maxRSS` down from the parent, so its own count is asked first. */
function peakKilobytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

if (process.argv[1] === SELF) {
  const bytes = readFileSync(0);
  const before = peakKilobytes();
  let refusal;
  const seconds = cpuSecondsOf(() => ({ refusal } = read(process.argv[2], bytes)));
  console.log(JSON.stringify({ seconds, megabytes: (peakKilobytes() - before) / 1024, refusal }));
}
