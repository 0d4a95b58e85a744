import type { Complex } from '../../../model/complex';
import { refuse } from '../../../model/faults';
import type { Fault, Place } from '../../../model/faults';
import type { DssExpectation } from '../../../model/opendss';
import { calculate, decimal } from './arithmetic';
import { Tokens } from './tokens';

/** The line being read, and the variables that it may use. */
export interface Statement {
  readonly file: string;
  readonly row: number;
  readonly variables: ReadonlyMap<string, string>;
}

/** A bus as written: its name in lower case, and whichever nodes follow it. */
export interface BusSpec {
  readonly bus: string;
  readonly nodes: readonly number[];
}

/** Nothing in a network comes near this, and products of a few such numbers stay finite. */
const LARGEST = 1e30;
/** Two numbers with a comma inside each, and only blanks between them. */
const DECIMAL_COMMAS = /(?:^|\s)(-?\d+,\d+)\s+-?\d+,\d/;
const BUS = /^[^.]+(?:\.\d{1,6})*\.?$/;

const USUAL_NODES = new Map<string, readonly number[]>();

/** A feeder has only a few lists of nodes, so its terminals share them. */
function nodesOf(text: string): readonly number[] {
  const known = USUAL_NODES.get(text);
  if (known) return known;
  const nodes = text.split('.').filter(Boolean).map(Number);
  if (/^(\.[0-4]){1,4}$/.test(text)) USUAL_NODES.set(text, nodes);
  return nodes;
}

/** One value of a statement, to be read as whatever its property takes. Each reading refuses what does not fit. */
export class Value {
  readonly text: string;
  readonly field: string;
  private readonly bracketed: boolean;
  private readonly statement: Statement;

  constructor(text: string, bracketed: boolean, field: string, statement: Statement) {
    this.text = text;
    this.bracketed = bracketed;
    this.field = field;
    this.statement = statement;
  }

  /** The token's value, with any variable at its start replaced. */
  static of(tokens: Tokens, field: string, statement: Statement): Value {
    const { text, opener } = tokens;
    const value = new Value(text, opener !== '', field, statement);
    // OpenDSS lets a bracket run to the end of the line, which is harmless unless it swallows a property.
    if (tokens.unclosed && text.includes('=')) value.refuse({ code: 'dss-unclosed', mark: opener });
    const name = text.startsWith('@') ? /^@[^.^\s]+(?=[.^]|$)/.exec(text)?.[0] : undefined;
    if (name === undefined) return value;
    const meaning =
      statement.variables.get(name.toLowerCase()) ??
      value.refuse({ code: 'dss-unknown', what: 'variable', name });
    return new Value(meaning + text.slice(name.length), true, field, statement);
  }

  get place(): Place {
    const { file, row } = this.statement;
    return this.field ? { file, row, field: this.field } : { file, row };
  }

  get lower(): string {
    return this.text.trim().toLowerCase();
  }

  refuse(fault: Fault): never {
    return refuse({ ...fault, place: this.place });
  }

  expected(expected: DssExpectation): never {
    return this.refuse({ code: 'dss-bad-value', value: this.text, expected });
  }

  unsupported(): never {
    return this.refuse({ code: 'dss-unsupported', what: 'setting', name: `${this.field}=${this.text}` });
  }

  /** In quotes or brackets it may be arithmetic. */
  number(): number {
    const value = this.bracketed
      ? calculate(this.items().flatMap((item) => item.text.trim().split(/\s+/)))
      : decimal(this.text);
    return Math.abs(value) < LARGEST ? value + 0 : this.expected('number');
  }

  positive(): number {
    const value = this.number();
    return value > 1 / LARGEST ? value : this.expected('positive');
  }

  notNegative(): number {
    const value = this.number();
    return value >= 0 ? value : this.expected('not-negative');
  }

  whole(least: number, most: number): number {
    const value = this.number();
    if (!Number.isInteger(value)) this.expected('count');
    if (value < least || value > most)
      this.refuse({ code: 'dss-out-of-range', value: this.text, least, most });
    return value;
  }

  powerFactor(): number {
    const value = this.number();
    return Math.abs(value) <= 1 && Math.abs(value) > 1 / LARGEST ? value : this.expected('power-factor');
  }

  /** OpenDSS reads only the first letter, and takes any other, such as that of `1` or `sim`, for no. */
  flag(): boolean {
    const first = this.lower.charAt(0);
    if (first === 'y' || first === 't') return true;
    return first === 'n' || first === 'f' || this.lower === '0' ? false : this.expected('yes-no');
  }

  /** The first choice that the value begins, or else the only one that shares its first `letters`. */
  choice<Choice extends string>(choices: readonly Choice[], letters: number = 1): Choice {
    const { lower } = this;
    if (choices.includes(lower as Choice)) return lower as Choice;
    const start = lower.slice(0, letters);
    const alike = choices.filter((choice) => start && choice.startsWith(start));
    return (
      alike.find((choice) => choice.startsWith(lower)) ??
      (alike.length === 1 ? alike[0] : this.refuse({ code: 'dss-bad-choice', value: this.text, choices }))
    );
  }

  bus(): BusSpec {
    const { lower } = this;
    if (!BUS.test(lower)) this.expected('bus');
    const dot = lower.indexOf('.');
    if (dot < 0) return { bus: lower, nodes: [] };
    return { bus: lower.slice(0, dot).trim(), nodes: nodesOf(lower.slice(dot)) };
  }

  /** The members of a list, each with any name that it has as its field. */
  items(text: string = this.text, named: boolean = false): Value[] {
    const number = text.includes('.') ? undefined : DECIMAL_COMMAS.exec(text)?.[1];
    if (number) this.refuse({ code: 'dss-decimal-comma', value: number });
    const items: Value[] = [];
    for (const tokens = new Tokens(text); tokens.next();) {
      if (tokens.name && !named) this.refuse({ code: 'dss-stray-value', value: `${tokens.name}=` });
      if (!tokens.text && !tokens.ended) this.refuse({ code: 'dss-empty-value' });
      if (tokens.text)
        items.push(Value.of(tokens, named ? tokens.name.toLowerCase() : this.field, this.statement));
    }
    return items;
  }

  numbers(count?: number): number[] {
    const numbers = this.items().map((item) => item.number());
    if (count !== undefined && numbers.length !== count)
      this.refuse({ code: 'dss-bad-count', expected: count, found: numbers.length });
    return numbers;
  }

  complex(): Complex {
    const [re, im] = this.numbers(2);
    return [re, im];
  }

  /** A symmetric matrix, from its lower triangle or its whole rows, with `|` between them. Further rows are passed over, as in OpenDSS. */
  matrix(order: number): number[] {
    const rows = this.text.split('|').filter((row) => row.trim());
    if (rows.length < order) this.refuse({ code: 'dss-bad-matrix', order });
    const matrix = Array.from({ length: order * order }, () => 0);
    for (const [i, text] of rows.slice(0, order).entries()) {
      const row = this.items(text);
      if (row.length <= i || row.length > order) this.refuse({ code: 'dss-bad-matrix', order });
      for (const [j, item] of row.entries()) matrix[i * order + j] = matrix[j * order + i] = item.number();
    }
    return matrix;
  }
}
