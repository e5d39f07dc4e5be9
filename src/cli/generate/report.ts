import { NATIVE_EXTENSION, writeDungeon } from '../../formats/native/write.ts';
import { counted } from '../../model/wording.ts';
import type { SearchFlags } from '../options.ts';
import { printJson, writeFolder } from '../output.ts';
import { cellText, type Result } from './work.ts';

export interface Effort {
  readonly evaluations: number;
  readonly cpuSeconds: number;
  /** Of a batch: the seeds that gave no dungeon. */
  readonly fruitlessSeeds?: readonly number[];
}

const tableRow = (seed: string, cell: string, score: string, fitness: string, note: string) =>
  `${seed.padStart(6)}  ${cell.padEnd(6)} ${score.padStart(5)} ${fitness.padStart(8)}  ${note}`;

/** Writes each result as it comes, so that a batch that is interrupted keeps what it has made. */
export class Report {
  private readonly generator: string;
  private readonly flags: SearchFlags;
  private readonly elites: object[] = [];
  private readonly lines: string[] = [];

  constructor(generator: string, flags: SearchFlags) {
    this.generator = generator;
    this.flags = flags;
  }

  add({ dungeon, fields, ...result }: Result): void {
    const { out, json } = this.flags;
    const { seed, score, fitness, note } = result;
    const cell = cellText(result);
    const text = writeDungeon(dungeon);
    const file = `${this.generator}-${seed}-${cell}${NATIVE_EXTENSION}`;
    if (out !== undefined) writeFolder(out, [[file, text]]);
    if (json) this.elites.push({ ...result, ...fields, dungeon: JSON.parse(text) as unknown });
    this.lines.push(tableRow(`${seed}`, cell, (100 * score).toFixed(), fitness.toFixed(3), note));
  }

  print(effort: Effort): void {
    const { elites, lines, flags } = this;
    if (flags.json) return printJson({ ...effort, elites });
    const { evaluations, cpuSeconds, fruitlessSeeds = [] } = effort;
    console.log([tableRow('seed', 'cell', 'score', 'fitness', ''), ...lines, ''].join('\n'));
    if (fruitlessSeeds.length > 0) console.log(`No dungeon from seed ${fruitlessSeeds.join(', ')}`);
    console.log(
      `${counted(lines.length, 'dungeon')} from ${counted(evaluations, 'evaluation')} in ${cpuSeconds.toFixed(2)} CPU seconds`,
    );
    console.log(
      flags.out === undefined ? 'Add --out FOLDER to save them.' : `Saved in ${flags.out}`,
    );
  }
}
