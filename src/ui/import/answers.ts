import { useMemo, useState } from 'react';
import type { ImportOptions, TableOptions } from '../../core/io/import';
import { NOTHING_TYPED, optionsTyped } from './Extras';
import type { Typed } from './Extras';
import type { MasterChoice } from './Master';

/** An answer holds while one of the very files that it was given for is there. One dropped again is read afresh. */
interface Given<Value> {
  readonly files: readonly File[];
  readonly value: Value;
}

interface Answers {
  readonly options: ImportOptions;
  readonly typed: Typed;
  /** Whether the user has settled anything about these files. */
  readonly answered: boolean;
  readonly chosen?: MasterChoice;
  readonly choose: (choice: MasterChoice) => void;
  readonly type: (change: Partial<Typed>) => void;
  readonly answer: (table: string, change: TableOptions) => void;
}

/** What the user has said about the files being read. */
export function useAnswers(files: readonly File[]): Answers {
  const [extras, setExtras] = useState<Given<Typed>>({ files: [], value: NOTHING_TYPED });
  const [tables, setTables] = useState<ReadonlyMap<string, Given<TableOptions>>>(new Map());
  const [masters, setMasters] = useState<Given<MasterChoice>>();
  const chosen = masters?.files === files ? masters.value : undefined;
  const { options, typed, answered } = useMemo(() => {
    const holds = (given: Given<unknown>): boolean => given.files.some((file) => files.includes(file));
    const standing = [...tables].filter(([, given]) => holds(given));
    const held: Typed = holds(extras) ? extras.value : NOTHING_TYPED;
    return {
      typed: held,
      answered: holds(extras) || standing.length > 0,
      options: {
        ...optionsTyped(held),
        master: chosen?.master,
        tables: Object.fromEntries(standing.map(([key, { value }]) => [key, value])),
      },
    };
  }, [extras, tables, files, chosen]);

  function answer(key: string, change: TableOptions): void {
    const file = files.find(({ name }) => name === key) ?? files.find(({ name }) => key.startsWith(name));
    const value = { ...options.tables[key], ...change };
    setTables((before) => new Map(before).set(key, { files: file ? [file] : files, value }));
  }

  const type = (change: Partial<Typed>): void => setExtras({ files, value: { ...typed, ...change } });
  const choose = (value: MasterChoice): void => setMasters({ files, value });
  return { options, typed, answered, chosen, choose, type, answer };
}
