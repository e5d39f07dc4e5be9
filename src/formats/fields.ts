import { InputError } from '../model/input-error.ts';
import { quoted } from '../model/wording.ts';
import { isRecord } from './source.ts';

/** Far beyond any map, yet small enough for exact sums. */
const MAX_NUMBER = 2 ** 32;

/** Reads an object of another tool's file, and names the place of whatever is wrong in it. */
export class Fields {
  readonly place: string;
  private readonly values: Readonly<Record<string, unknown>>;

  constructor(value: unknown, place = '') {
    if (!isRecord(value)) throw new InputError(`${place || 'the content'} must be an object`);
    this.values = value;
    this.place = place;
  }

  refuse(cause: string): never {
    throw new InputError(this.place ? `${this.place}: ${cause}` : cause);
  }

  /** The same fields, called by a name that the designer knows. */
  called(kind: string, name: string): Fields {
    return new Fields(this.values, `${kind} ${quoted(name)}`);
  }

  /** These fields, and those of `defaults` that they lack. */
  over(defaults: Fields): Fields {
    const own = this.names().map((name) => [name, this.values[name]] as const);
    return new Fields({ ...defaults.values, ...Object.fromEntries(own) }, this.place);
  }

  names(): string[] {
    return Object.keys(this.values).filter((name) => this.has(name));
  }

  /** Null counts as absent. */
  raw(name: string): unknown {
    return (Object.hasOwn(this.values, name) ? this.values[name] : null) ?? undefined;
  }

  has(name: string): boolean {
    return this.raw(name) !== undefined;
  }

  text(name: string, fallback?: string): string {
    const value = this.raw(name) ?? fallback;
    return typeof value === 'string' ? value : this.wrong(name, 'text');
  }

  /** XML holds its numbers as text. */
  number(name: string, fallback?: number): number {
    const raw = this.raw(name) ?? fallback;
    const value = typeof raw === 'string' && raw.trim() !== '' ? Number(raw) : raw;
    const isSound = typeof value === 'number' && Math.abs(value) <= MAX_NUMBER;
    return isSound ? value : this.wrong(name, 'a number of a sensible size');
  }

  whole(name: string, fallback?: number): number {
    const value = this.number(name, fallback);
    return Number.isInteger(value) ? value : this.wrong(name, 'a whole number');
  }

  positive(name: string, fallback?: number): number {
    const value = this.whole(name, fallback);
    return value > 0 ? value : this.wrong(name, '1 or more');
  }

  flag(name: string, fallback = false): boolean {
    const value = this.raw(name) ?? fallback;
    return value === true || value === 1 || value === 'true' || value === '1';
  }

  /** An absent list is empty. */
  items(name: string): readonly unknown[] {
    const value = this.raw(name) ?? [];
    return Array.isArray(value) ? value : this.wrong(name, 'a list');
  }

  list(name: string): Fields[] {
    return this.items(name).map((item, at) => new Fields(item, this.inside(`${name}[${at}]`)));
  }

  /** An absent object is empty. */
  object(name: string): Fields {
    return new Fields(this.raw(name) ?? {}, this.inside(name));
  }

  private inside(name: string): string {
    return this.place ? `${this.place}, ${name}` : name;
  }

  private wrong(name: string, wanted: string): never {
    return this.refuse(`"${name}" ${this.has(name) ? `must be ${wanted}` : 'is missing'}`);
  }
}
