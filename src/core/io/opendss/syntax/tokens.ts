const [TAB, SPACE, BANG, COMMA, SLASH, EQUALS, NO_BREAK_SPACE] = [9, 32, 33, 44, 47, 61, 160];

const CLOSERS: Readonly<Partial<Record<string, string>>> = {
  '"': '"',
  "'": "'",
  '(': ')',
  '[': ']',
  '{': '}',
};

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
    const closer = CLOSERS[line.charAt(start)];
    if (closer) {
      const end = line.indexOf(closer, start + 1);
      this.opener = line[start];
      this.unclosed = end < 0;
      this.text = line.slice(start + 1, end < 0 ? line.length : end);
      this.at = end < 0 ? line.length : end + 1;
    } else {
      this.opener = '';
      this.unclosed = false;
      for (; this.at < line.length; this.at++) {
        const code = line.charCodeAt(this.at);
        if (isBlank(code) || code === COMMA || code === EQUALS || code === BANG) break;
        if (code === SLASH && this.atComment()) break;
      }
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
