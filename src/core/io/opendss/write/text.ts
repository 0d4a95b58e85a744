/** OpenDSS's syntax, for writing. Nothing that a user typed may become a command. */
import type { OutputFile } from '../../common/output';

const LONGEST_NAME = 60;
const LINE_ENDS = /[\p{Cc}\p{Zl}\p{Zp}]+/gu;
const QUOTES = ['""', "''", '()', '[]', '{}'];

/** Those that are undefined are left out. Their order matters to OpenDSS. */
export type Properties = Readonly<Record<string, string | number | readonly number[] | undefined>>;

export function comment(text: string): string {
  return `! ${text.replace(LINE_ENDS, ' ')}`;
}

function numberText(value: number): string {
  return String(Number(value.toPrecision(14)));
}

export function command(head: string, properties: Properties): string {
  const pairs = Object.entries(properties).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (typeof value === 'object') return `${name}=[${value.map(numberText).join(' ')}]`;
    return `${name}=${typeof value === 'number' ? numberText(value) : value}`;
  });
  return [head, ...pairs].join(' ');
}

/** An element's `class.name` as one word of a command. Undefined if no quotes can hold it. */
export function elementWord(id: string): string | undefined {
  if (/^[a-z]+\.[\w.-]+$/i.test(id)) return id;
  if (!/^[a-z]+\../i.test(id) || id.search(LINE_ENDS) >= 0) return undefined;
  const quotes = QUOTES.find((pair) => !id.includes(pair[1]));
  return quotes && quotes[0] + id + quotes[1];
}

function plainName(id: string): string {
  const bare = id.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return bare.replace(/[^a-z0-9_-]+/g, '_').slice(0, LONGEST_NAME) || '_';
}

/** Names that OpenDSS, which is blind to letter case and reads a dot as a node, takes as they are and tells apart. */
export class Names {
  private readonly taken = new Set<string>();
  private readonly repeats = new Map<string, number>();
  private readonly given = new Map<string, string>();

  /** An id that is such a name already keeps it. */
  constructor(ids: readonly string[]) {
    for (const id of ids) if (plainName(id) === id) this.given.set(id, this.fresh(id));
    for (const id of ids) if (!this.given.has(id)) this.given.set(id, this.fresh(id));
  }

  of(id: string): string {
    return this.given.get(id) ?? id;
  }

  fresh(stem: string): string {
    const plain = plainName(stem);
    let [name, count] = [plain, this.repeats.get(plain) ?? 1];
    while (this.taken.has(name)) name = `${plain}_${++count}`;
    this.repeats.set(plain, count);
    this.taken.add(name);
    return name;
  }

  /** The ids that changed by more than their letter case, with their names. */
  respelt(): [id: string, name: string][] {
    return [...this.given].filter(([id, name]) => id.toLowerCase() !== name);
  }
}

export function dssFile(stem: string, lines: readonly string[]): OutputFile {
  return {
    name: `${stem}.dss`,
    type: 'text/plain',
    bytes: new TextEncoder().encode(`${lines.join('\n')}\n`),
  };
}
