import { compareWithPaper, EVALUATIONS, TABLE } from '../locked-door.mjs';
import { heading } from '../report.mjs';
import { meanOf } from '../seeds.mjs';

const SEEDS = 10;

const labelled = (letter, items) =>
  Object.fromEntries(items.map((item, index) => [`${letter}${index + 1}`, item]));

const sideBySide = ({ ours, paper }) =>
  [ours, paper].map((value) => value.toFixed(2).padStart(5)).join(' / ');

export function run() {
  heading(`Viana et al., Table 2: each cell's fitness, ours / theirs. Lower is better`);
  console.log(
    `Ours is the mean of ${SEEDS} runs of ${EVALUATIONS} evaluations, theirs of 30 of 60 s`,
  );
  for (const set of TABLE.sets) {
    const { rows } = compareWithPaper(set, 'reference', SEEDS);
    const overall = { ours: meanOf(rows.flat(), ({ ours }) => ours), paper: set.meanOfCells };
    heading(`Rooms-keys-locks-enemies-linearity ${set.name}. All cells: ${sideBySide(overall)}`);
    console.table(
      labelled(
        'L',
        rows.map((row) => labelled('E', row.map(sideBySide))),
      ),
    );
  }
}
