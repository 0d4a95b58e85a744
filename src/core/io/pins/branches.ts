/** A list of open branches, as papers print it: `7, 9, 14`, `7-9-14`, `{s7, s9, s14}` or `(7,8) (9,10)`. */
import type { Case } from '../../model/case';
import { splitEnd } from '../../model/state';
import { wholeId } from '../tables/ids';

/** What stands before a switch's number. */
const PREFIX = /^(?:sw?|ts|l|b|br|e|ch?|r|#|branch|line|switch|tie|chave|ramo|linha)[_.-]?0*(?=\d)/;
const FILLER = /^(?:and|e|&|-|sw?|branch(?:es)?|lines?|switch(?:es)?|chaves?|ramos?|linhas?)$/i;
const NONE = /^(?:none|nenhuma?|∅|\{\s*\})$/i;
const BRACKETED_PAIR = /\(\s*([^\s(),;]+)\s*[,;]\s*([^\s(),;]+)\s*\)/g;

/** Whether a list says that no branch is open. */
export const isNone = (list: string): boolean => NONE.test(list.trim());

export interface ReadList {
  /** As the option `open` takes them. */
  readonly open: readonly string[];
  /** The items that name no branch, as they were written. */
  readonly unknown: readonly string[];
}

/** Without LaTeX's and Markdown's marks, and with plain digits and hyphens. */
function unmarked(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\\[a-z]+|\\[,;! ]|[$*\\]/gi, '')
    .replace(/_\{(\w+)\}/g, '_$1')
    .replace(/\s*[\p{Pd}−]+\s*/gu, '-');
}

/** By each key that only one entry has. */
function uniqueMap(entries: readonly (readonly [string, string])[]): Map<string, string | undefined> {
  const map = new Map<string, string | undefined>();
  for (const [key, id] of entries) map.set(key, map.has(key) && map.get(key) !== id ? undefined : id);
  return map;
}

export class BranchFinder {
  private readonly exact: ReadonlyMap<string, Case['branches'][number]>;
  private readonly loose: ReadonlyMap<string, string | undefined>;
  private readonly byBuses: ReadonlyMap<string, string | undefined>;

  constructor({ branches }: Case) {
    this.exact = new Map(branches.map((branch) => [branch.id, branch]));
    this.loose = uniqueMap(branches.map(({ id }) => [id.toLowerCase().replace(/^line\./, ''), id]));
    this.byBuses = uniqueMap(
      branches.flatMap(({ id, from, to }) =>
        [`${from}-${to}`, `${to}-${from}`].map((key) => [key.toLowerCase(), id] as const),
      ),
    );
  }

  /** A branch by its id or by its two buses, with its end if one is given. An id as it stands comes first. */
  find(item: string): string | undefined {
    const { id: name, parting } = splitEnd(item, (id) => this.exact.has(id));
    const lower = name.toLowerCase().replace(/^line\./, '');
    const spellings = [lower, wholeId(lower), lower.replace(PREFIX, '')];
    const id = this.exact.has(name)
      ? name
      : (spellings.map((one) => this.loose.get(one)).find(Boolean) ?? this.byBuses.get(lower));
    if (id === undefined || !parting) return id;
    return ['any', parting].includes(this.exact.get(id)?.openEnd ?? '') ? `${id}@${parting}` : undefined;
  }

  read(written: string): ReadList {
    const text = written.trim();
    if (isNone(text)) return { open: [], unknown: [] };
    const items = this.itemsOf(text);
    const found = items.map((item) => this.find(item));
    return {
      open: [...new Set(found.filter((id) => id !== undefined))],
      unknown: items.filter((_, k) => found[k] === undefined),
    };
  }

  /** The branches of a list of pairs of buses, with `by` added to each number. Null unless every pair is then one. */
  readShifted(written: string, by: number): string[] | null {
    const found = this.itemsOf(written.trim()).map((item) => {
      const pair = /^(\d+)-(\d+)$/.exec(item);
      return pair ? this.byBuses.get(`${Number(pair[1]) + by}-${Number(pair[2]) + by}`) : undefined;
    });
    return found.length > 0 && found.every((id) => id !== undefined) ? found : null;
  }

  /** Whether text names some branch, and nothing else. */
  isList(text: string): boolean {
    const { open, unknown } = this.read(text);
    return open.length > 0 && unknown.length === 0;
  }

  /** An id may hold any mark, so text is split further only where it names no branch as it stands. */
  private itemsOf(text: string): string[] {
    if (this.exact.has(text)) return [text];
    const pairs = text.match(BRACKETED_PAIR) ?? [];
    const pieces = (pairs.length > 1 ? text.replace(BRACKETED_PAIR, '$1-$2,') : text).split(/[,;\t\n]/);
    const items = pieces.flatMap((piece) => {
      if (this.find(piece.trim())) return [piece.trim()];
      const words = unmarked(piece)
        .replace(/[{}[\]()"“”'‘’/|]|\.\s*$/g, ' ')
        .trim();
      if (this.find(words)) return [words];
      return words.split(/\s+/).filter((word) => word && (this.find(word) || !FILLER.test(word)));
    });
    // Two parts among other items are a branch's buses. More parts, or two alone, are a list.
    return items.flatMap((item) => {
      const parts = item.split('-').filter(Boolean);
      return !this.find(item) && (parts.length !== 2 || items.length === 1) ? parts : [item];
    });
  }
}
