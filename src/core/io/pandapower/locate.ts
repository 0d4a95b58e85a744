const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/y;
const MARK = /["[\]{}]/g;
const WORD = /[^\s,\]}]+/y;
const GAP = /[\s,:]*/y;

function after(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : text.length;
}

function endOfValue(text: string, start: number): number {
  if (text[start] === '"') return after(STRING, text, start);
  if (text[start] !== '[' && text[start] !== '{') return after(WORD, text, start);
  let [at, depth] = [start, 0];
  do {
    at = after(MARK, text, at);
    const mark = text[at - 1];
    if (mark === '"') at = after(STRING, text, at - 1);
    else depth += mark === '[' || mark === '{' ? 1 : -1;
  } while (depth > 0 && at < text.length);
  return at;
}

/** A value in valid JSON text that knows its place in the file, also if it is inside a string that holds JSON. */
export class Located {
  private readonly text: string;
  private readonly start: number;
  private readonly end: number;
  private readonly inFile: (at: number) => number;
  private known: Located[] | undefined;

  constructor(text: string, at: number = 0, inFile: (at: number) => number = (same) => same) {
    this.text = text;
    this.start = after(GAP, text, at);
    this.end = endOfValue(text, this.start);
    this.inFile = inFile;
  }

  get source(): string {
    return this.text.slice(this.start, this.end);
  }

  get span(): { start: number; end: number } {
    return { start: this.inFile(this.start), end: this.inFile(this.end) };
  }

  /** A string's value, or else the text as it stands. */
  get word(): string {
    return this.text[this.start] === '"' ? String(JSON.parse(this.source)) : this.source;
  }

  /** A list's items, or an object's keys and values in turn. */
  items(): readonly Located[] {
    if (this.known) return this.known;
    const { text, start, end } = this;
    this.known = [];
    if (text[start] !== '[' && text[start] !== '{') return this.known;
    for (let at = start + 1; after(GAP, text, at) < end - 1;) {
      const item = new Located(text, at, this.inFile);
      this.known.push(item);
      at = item.end;
    }
    return this.known;
  }

  /** Of a key that is given twice, the last, as JSON readers take it. */
  member(key: string): Located | undefined {
    if (this.text[this.start] !== '{') return undefined;
    return this.items().findLast((_, k, items) => k % 2 === 1 && items[k - 1].word === key);
  }

  /** What is inside pandapower's wrapper, and inside the string that holds it. */
  inner(): Located {
    const held = this.member('_object') ?? this;
    const { text, start, end, inFile } = held;
    if (text[start] !== '"') return held;
    const places = new Uint32Array(end - start);
    for (let [k, at] = [0, start + 1]; at < end; k++) {
      places[k] = at;
      at += text[at] !== '\\' ? 1 : text[at + 1] === 'u' ? 6 : 2;
    }
    return new Located(held.word, 0, (at) => inFile(places[at]));
  }
}
