// Runs the benchmarks named on the command line, or all of them.
const BENCHMARKS = [
  'room-speed',
  'room-quality',
  'suggestions',
  'painting',
  'art',
  'dungeon',
  'dungeon-editor',
  'find-rooms',
  'finished-dungeons',
  'import',
  'readers',
  'project-editor',
  'locked-door',
  'furnish',
  'missions',
  'floor-plans',
  'encounters',
  'personas',
  'endurance',
  'papers/rooms',
  'papers/locked-door',
  'papers/missions',
  'papers/encounters',
  'papers/personas',
];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
const unknown = chosen.find((name) => !BENCHMARKS.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}
for (const name of chosen) await (await import(`./${name}.mjs`)).run();
