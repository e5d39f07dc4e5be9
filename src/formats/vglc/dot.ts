import { InputError } from '../../model/input-error.ts';
import { quoted } from '../../model/wording.ts';
import { placeIn } from '../decode.ts';

const MAX_TOKENS = 100_000;
const TOKEN = /\s+|\/\/.*|#.*|\/\*[^]*?\*\/|(->|--|[\p{L}\d_.]+|[^])/uy;

export interface DotEdge {
  readonly from: string;
  readonly to: string;
  readonly label: string;
}

/** Nodes with their labels, in the order of first mention. */
export interface DotGraph {
  readonly nodes: ReadonlyMap<string, string>;
  readonly edges: readonly DotEdge[];
}

interface Token {
  readonly text: string;
  readonly isName: boolean;
  readonly offset: number;
}

function quotedEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++)
    if (text[at] === '\\') at++;
    else if (text[at] === '"') return at;
  throw new InputError(`${placeIn(text, start)}: this quote is never closed`);
}

function* tokensOf(text: string): Generator<Token, undefined> {
  for (let offset = 0, count = 0; offset < text.length; count++) {
    if (count > MAX_TOKENS) throw new InputError('the graph is far too large for a mission');
    if (text[offset] === '"') {
      const end = quotedEnd(text, offset);
      yield { text: text.slice(offset + 1, end).replaceAll('\\"', '"'), isName: true, offset };
      offset = end + 1;
      continue;
    }
    TOKEN.lastIndex = offset;
    const [whole, word] = TOKEN.exec(text)!;
    if (word) yield { text: word, isName: /^[\p{L}\d_.]/u.test(word), offset };
    offset += whole.length;
  }
}

class Parser {
  readonly nodes = new Map<string, string>();
  readonly edges: DotEdge[] = [];
  private readonly text: string;
  private readonly tokens: Generator<Token, undefined>;
  private next: Token | undefined;

  constructor(text: string) {
    this.text = text;
    this.tokens = tokensOf(text);
    this.advance();
    while (!this.skip('{')) this.name();
    while (!this.skip('}')) if (!this.skip(';')) this.statement();
  }

  private advance(): void {
    this.next = this.tokens.next().value;
  }

  private skip(...marks: string[]): boolean {
    const isThere = this.next !== undefined && !this.next.isName && marks.includes(this.next.text);
    if (isThere) this.advance();
    return isThere;
  }

  private name(): string {
    const { next, text } = this;
    if (!next)
      throw new InputError(
        `${placeIn(text, text.trimEnd().length)}: the graph breaks off, so the file is incomplete`,
      );
    if (!next.isName)
      throw new InputError(`${placeIn(text, next.offset)}: unexpected ${quoted(next.text)}`);
    this.advance();
    return next.text;
  }

  private label(): string | undefined {
    let label: string | undefined;
    while (this.skip('['))
      while (!this.skip(']')) {
        if (this.skip(',', ';')) continue;
        const key = this.name();
        const value = this.skip('=') ? this.name() : '';
        if (key === 'label') label = value;
      }
    return label;
  }

  private statement(): void {
    const chain = [this.name()];
    if (this.skip('=')) return void this.name();
    while (this.skip('->', '--')) chain.push(this.name());
    const label = this.label();
    if (chain.length === 1 && /^(graph|node|edge)$/.test(chain[0]!)) return;
    for (const id of chain) if (!this.nodes.has(id)) this.nodes.set(id, '');
    if (chain.length === 1 && label !== undefined) this.nodes.set(chain[0]!, label);
    for (const [index, to] of chain.slice(1).entries())
      this.edges.push({ from: chain[index]!, to, label: label ?? '' });
  }
}

/** Graphviz's language, as far as flat graphs with labels need it. */
export const parseDot = (text: string): DotGraph => new Parser(text);
