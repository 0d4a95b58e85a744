import { refuse } from '../../model/faults';
import type { Fault } from '../../model/faults';

const NAME = /[A-Za-z]\w*/y;
const BLOCK_MARK = /^[ \t]*[%#]([{}])[ \t]*$/;

/** The text with plain line ends and its block comments blanked. Every other character keeps its place. */
function plain(text: string): string {
  const unix = text
    .replace(/^\uFEFF/, ' ')
    .replaceAll('\r\n', ' \n')
    .replaceAll('\r', '\n');
  if (!/[%#]\{/.test(unix)) return unix;
  let depth = 0;
  const lines = unix.split('\n').map((line) => {
    const mark = BLOCK_MARK.exec(line)?.[1];
    if (mark === '{') depth++;
    const hidden = depth > 0;
    if (mark === '}' && hidden) depth--;
    return hidden ? ' '.repeat(line.length) : line;
  });
  return lines.join('\n');
}

/** A position in the text of a `.m` file. */
export class Scanner {
  line = 1;
  at = 0;
  /** Where the last thing read ends, before any blank that was passed since. */
  end = 0;
  private readonly text: string;
  private readonly file: string | undefined;

  constructor(text: string, file?: string) {
    this.text = plain(text);
    this.file = file;
  }

  /** Empty at the end of the text. */
  peek(ahead: number = 0): string {
    return this.text.charAt(this.at + ahead);
  }

  /** Passes spaces, comments and continuations, but no line end that counts. */
  blank(): void {
    const { end } = this;
    for (;;) {
      const next = this.peek();
      if (next === ' ' || next === '\t' || next === '\u00A0') this.at++;
      else if (next === '%' || next === '#') this.skipLine();
      else if (next === '.' && this.take('...')) {
        this.skipLine();
        this.take('\n');
      } else break;
    }
    this.end = end;
  }

  afterBlank(): boolean {
    return /\s/.test(this.peek(-1));
  }

  skipLine(): void {
    const end = this.text.indexOf('\n', this.at);
    this.at = end < 0 ? this.text.length : end;
  }

  take(word: string): boolean {
    if (!this.text.startsWith(word, this.at)) return false;
    this.end = this.at += word.length;
    if (word === '\n') this.line++;
    return true;
  }

  /** The pattern must be sticky, and must not span lines. */
  match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.at);
    if (!pattern.test(this.text)) return undefined;
    this.end = this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  accept(word: string): boolean {
    this.blank();
    return this.take(word);
  }

  expect(word: string): void {
    if (!this.accept(word)) this.reject();
  }

  /** A name with its fields, such as `mpc.bus`. */
  path(): string {
    this.blank();
    let path = this.match(NAME) ?? this.reject();
    while (this.peek() === '.' && /[A-Za-z]/.test(this.peek(1))) {
      this.at++;
      path += `.${this.match(NAME)}`;
    }
    return path;
  }

  quoted(quote: string): string {
    let text = '';
    for (;;) {
      const next = this.peek();
      if (next === '' || next === '\n') this.reject();
      this.at++;
      if (next === quote && !this.take(quote)) return text;
      text += next;
    }
  }

  fail(fault: Fault): never {
    refuse({ ...fault, place: { file: this.file, row: this.line } });
  }

  /** `before` is what was read of the offending part already. */
  reject(before: string = ''): never {
    const rest = this.text
      .slice(this.at, this.at + 80)
      .split('\n')[0]
      .trimEnd();
    this.fail({ code: 'not-understood', text: before + rest });
  }
}
