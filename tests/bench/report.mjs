import { median } from '../support/room-quality.mjs';

export function heading(title) {
  console.log(`\n${title}`);
}

/** Prints a figure beside its target. */
export function figure(name, value, target = '') {
  console.log(
    `  ${name.padEnd(46)} ${String(value).padEnd(44)} ${target && `target: ${target}`}`.trimEnd(),
  );
}

export function cpuSecondsOf(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

export const inMs = (spans) =>
  `median ${median(spans).toFixed(0)} ms, worst ${Math.max(...spans).toFixed(0)} ms`;
