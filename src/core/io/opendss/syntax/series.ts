/** Lists of numbers, written in place or kept in files of text, singles or doubles. */
import { refuse } from '../../../model/faults';
import type { InputFile } from '../../common/import-types';
import type { Folder } from './files';
import { eachLine, Tokens } from './tokens';
import { Value } from './value';

const NO_VARIABLES = new Map<string, string>();

export interface TextColumns {
  /** Counted from 0. */
  readonly columns: readonly number[];
  readonly header?: boolean;
  /** The most rows to take. */
  readonly rows?: number;
}

/** The chosen columns of a text file, each as a list. */
export function textColumns(
  folder: Folder,
  file: InputFile,
  { columns, header, rows }: TextColumns,
): number[][] {
  const lists = columns.map((): number[] => []);
  eachLine(folder.textOf(file), (line, row) => {
    const tokens = new Tokens(line);
    if ((header && row === 1) || tokens.ended || lists[0].length === rows) return;
    const statement = { file: file.name, row, variables: NO_VARIABLES };
    if (columns.at(-1) === 0 && /^\s*-?0,\d+\s*$/.test(line))
      refuse({ code: 'dss-decimal-comma', value: line.trim(), place: { file: file.name, row } });
    for (let column = 0; column <= columns[columns.length - 1]; column++) {
      tokens.next();
      lists[columns.indexOf(column)]?.push(Value.of(tokens, '', statement).number());
    }
  });
  return lists[0].length > 0 ? lists : refuse({ code: 'empty-file', place: { file: file.name } });
}

/** A file of little-endian numbers of 4 or 8 bytes, dealt in turn into some lists. */
export function binaryColumns(named: Value, file: InputFile, size: 4 | 8, count: number): number[][] {
  const { buffer, byteOffset, length } = file.bytes;
  if (length < size * count) refuse({ code: 'empty-file', place: { file: file.name } });
  const view = new DataView(buffer, byteOffset, length);
  return Array.from({ length: count }, (_, column) =>
    Array.from({ length: Math.floor(length / size / count) }, (_, row) => {
      const at = size * (row * count + column);
      const value = size === 4 ? view.getFloat32(at, true) : view.getFloat64(at, true);
      return Math.abs(value) < 1e30 ? value : named.expected('number');
    }),
  );
}

export function namesFile(value: Value): boolean {
  return /^\s*[a-z]+\s*=/i.test(value.text);
}

/** `(1 2 3)`, `(file=a.csv col=2 header=yes)`, `(sngfile=a.sng)` or `(dblfile=a.dbl)`, cut to at most `rows`. */
export function seriesOf(value: Value, folder: Folder, rows?: number): number[] {
  if (!namesFile(value)) return value.numbers().slice(0, rows);
  const [path, ...options] = value.items(value.text, true);
  const kind = path && ['file', 'sngfile', 'dblfile'].find((name) => name.startsWith(path.field));
  if (!kind) return value.expected('number');
  const file = folder.open(path.text, value.place);
  if (kind !== 'file') return binaryColumns(value, file, kind === 'sngfile' ? 4 : 8, 1)[0].slice(0, rows);
  let [column, header] = [1, false];
  for (const option of options) {
    if ('column'.startsWith(option.field)) column = option.whole(1, 10_000);
    else if ('header'.startsWith(option.field)) header = option.flag();
    else value.refuse({ code: 'dss-unknown', what: 'property', name: option.field });
  }
  return textColumns(folder, file, { columns: [column - 1], header, rows })[0];
}
