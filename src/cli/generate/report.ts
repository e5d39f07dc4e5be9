import { NATIVE_EXTENSION, writeDungeon } from '../../formats/native/write.ts';
import { counted } from '../../model/wording.ts';
import type { SearchFlags } from '../options.ts';
import { printJson } from '../output.ts';
import { ResultsFolder } from '../results-folder.ts';
import { effortInWords, fitnessInWords, type Effort } from '../timed-search.ts';
import { cellText, type Result } from './work.ts';

export interface Outcome extends Effort {
  /** Of a batch: the seeds that gave no dungeon. */
  readonly fruitlessSeeds?: readonly number[];
}

const tableRow = (seed: string, cell: string, score: string, fitness: string, note: string) =>
  `${seed.padStart(6)}  ${cell.padEnd(6)} ${score.padStart(5)} ${fitness.padStart(8)}  ${note}`;

/** Writes each result as it comes, so that a batch that is interrupted keeps what it has made. */
export class Report {
  private readonly generator: string;
  private readonly isJson: boolean;
  private readonly folder: ResultsFolder;
  private readonly elites: object[] = [];
  private readonly fitnesses: number[] = [];
  private readonly lines: string[] = [];

  constructor(generator: string, { json = false, out }: SearchFlags) {
    this.generator = generator;
    this.isJson = json;
    this.folder = new ResultsFolder(out);
  }

  add({ dungeon, fields, furnishing: _furnishing, ...result }: Result): void {
    const { seed, score, fitness, note } = result;
    const cell = cellText(result);
    const text = writeDungeon(dungeon);
    const file = `${this.generator}-${seed}-${cell}${NATIVE_EXTENSION}`;
    this.folder.save(file, text);
    if (this.isJson)
      this.elites.push({ ...result, ...fields, dungeon: JSON.parse(text) as unknown });
    this.fitnesses.push(fitness);
    this.lines.push(tableRow(`${seed}`, cell, (100 * score).toFixed(), fitness.toFixed(3), note));
  }

  print(outcome: Outcome): void {
    const { elites, lines } = this;
    if (this.isJson) return printJson({ ...outcome, elites });
    const { fruitlessSeeds = [] } = outcome;
    console.log([tableRow('seed', 'cell', 'score', 'fitness', 'note'), ...lines, ''].join('\n'));
    if (fruitlessSeeds.length > 0) console.log(`No dungeon from seed ${fruitlessSeeds.join(', ')}`);
    console.log(`${counted(lines.length, 'dungeon')} from ${effortInWords(outcome)}`);
    console.log(fitnessInWords(this.fitnesses));
    console.log(this.folder.inWords);
  }
}
