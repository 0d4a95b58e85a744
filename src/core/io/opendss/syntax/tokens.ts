const [TAB, SPACE, BANG, COMMA, SLASH, EQUALS, NO_BREAK_SPACE] = [9, 32, 33, 44, 47, 61, 160];

const [OPENERS, CLOSERS] = ['"\'([{', '"\')]}'];

/** By character code: 1 for those that may end a word, and the closer's code for a quote or bracket. */
const KINDS = new Uint8Array(256);
for (const code of [TAB, SPACE, BANG, COMMA, SLASH, EQUALS, NO_BREAK_SPACE]) KINDS[code] = 1;
for (let at = 0; at < OPENERS.length; at++) KINDS[OPENERS.charCodeAt(at)] = CLOSERS.charCodeAt(at);

function kindAt(line: string, at: number): number {
  const code = at < line.length ? line.charCodeAt(at) : SPACE;
  return code < KINDS.length ? KINDS[code] : 0;
}

const DECIMALS = /\d+(?![^\s,!])/y;

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB || code === NO_BREAK_SPACE;
}

/** Walks the values of one line. Blanks and commas part them, `name=` may come before each, and `!` or `//` ends the line. */
export class Tokens {
  /** Empty where the value has none. */
  name = '';
  text = '';
  /** The quote or bracket that the value stood in, if any. */
  opener = '';
  /** Whether that ran to the end of the line without closing. */
  unclosed = false;
  at = 0;
  private readonly line: string;

  constructor(line: string) {
    this.line = line;
    this.skipBlanks();
  }

  get ended(): boolean {
    return this.at >= this.line.length || this.atComment();
  }

  /** Where the value and the next could be one number with a decimal comma, such as `13,8`: that number. */
  get withDecimalComma(): string | undefined {
    const { line, at, text } = this;
    if (line[at - 1] !== ',' || this.opener || !isDigit(line.charCodeAt(at))) return undefined;
    DECIMALS.lastIndex = at;
    const decimals = /^[+-]?\d+$/.test(text) ? DECIMALS.exec(line) : null;
    return decimals ? `${text},${decimals[0]}` : undefined;
  }

  /** Moves to the next value. At the end of the line it returns false, and leaves the text empty. */
  next(): boolean {
    this.name = '';
    if (this.ended) {
      this.text = '';
      return false;
    }
    if (this.word() === EQUALS) {
      this.name = this.text;
      this.word();
    }
    return true;
  }

  /** Reads a word into `text`, and returns the comma or equals sign after it, or 0. */
  private word(): number {
    const { line } = this;
    const start = this.at;
    const closer = kindAt(line, start);
    if (closer > 1) {
      const end = line.indexOf(String.fromCharCode(closer), start + 1);
      this.opener = line[start];
      this.unclosed = end < 0;
      this.text = line.slice(start + 1, end < 0 ? line.length : end);
      this.at = end < 0 ? line.length : end + 1;
    } else {
      this.opener = '';
      this.unclosed = false;
      let end = start;
      while (kindAt(line, end) !== 1 || (line[end] === '/' && line[end + 1] !== '/')) end++;
      this.at = end;
      this.text = line.slice(start, this.at);
    }
    this.skipBlanks();
    const after = this.at < line.length ? line.charCodeAt(this.at) : 0;
    if (after !== COMMA && after !== EQUALS) return 0;
    this.at++;
    this.skipBlanks();
    return after;
  }

  private skipBlanks(): void {
    while (this.at < this.line.length && isBlank(this.line.charCodeAt(this.at))) this.at++;
  }

  private atComment(): boolean {
    const code = this.line.charCodeAt(this.at);
    return code === BANG || (code === SLASH && this.line.charCodeAt(this.at + 1) === SLASH);
  }
}

/** Calls `visit` with each line that is not empty or in a block comment, and its number. */
export function eachLine(text: string, visit: (line: string, row: number) => void): void {
  let inComment = false;
  for (const [at, line] of text.split(/\r\n?|\n/).entries()) {
    // A block comment takes the whole of its first and last lines.
    inComment ||= line.trimStart().startsWith('/*');
    if (inComment) inComment = !line.includes('*/');
    else if (line) visit(line, at + 1);
  }
}
