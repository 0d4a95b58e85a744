import type { Branch } from '../../model/case';
import { InputError, refuse, refuseAll } from '../../model/faults';
import type { Fault } from '../../model/faults';
import type { Splice } from '../common/splice';
import { NAMED } from './columns';
import { readScript } from './script';
import type { Script } from './script';
import { isMatrix } from './values';
import type { Matrix, ScriptValue } from './values';

const STATUS = (NAMED.get('BR_STATUS') ?? NaN) - 1;

function sameValue(a: ScriptValue, b: ScriptValue | undefined): boolean {
  if (!isMatrix(a) || !isMatrix(b)) return JSON.stringify(a) === JSON.stringify(b);
  return a.cells.length === b.cells.length && a.cells.every((cell, k) => Object.is(cell, b.cells[k]));
}

/** Whether the spliced text gives the same case as before, but with this branch table. */
function givesOnly(text: string, splices: readonly Splice[], { fields }: Script, branch: Matrix): boolean {
  const sorted = splices.toSorted((a, b) => a.start - b.start);
  const parts = sorted.map((splice, k) => text.slice(sorted[k - 1]?.end ?? 0, splice.start) + splice.text);
  try {
    const after = readScript(parts.join('') + text.slice(sorted.at(-1)?.end ?? 0)).fields;
    return [...fields].every(([name, value]) =>
      sameValue(name === 'branch' ? branch : value, after.get(name)),
    );
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The changes to a case file's text that give the `moved` branches their new states, each where it is last set. */
export function matpowerSplices(text: string, file: string, moved: readonly Branch[]): Splice[] {
  const script = readScript(text, file, true);
  const table = script.fields.get('branch');
  if (!isMatrix(table)) return refuse({ code: 'missing-part', name: 'mpc.branch', place: { file } });
  const { columns, lines, origins = [] } = table;
  const positionOf = ({ id }: Branch): number => (Number(id) - 1) * columns + STATUS;
  const faultAt = ({ id }: Branch): Fault => ({
    code: 'status-not-writable',
    branch: id,
    place: { file, row: lines?.[Number(id) - 1], field: `mpc.branch(${id}, BR_STATUS)` },
  });
  refuseAll(moved.filter((branch) => !origins[positionOf(branch)]).map(faultAt));

  const attempt = (branches: readonly Branch[]): Splice[] | undefined => {
    const cells = table.cells.slice();
    const edits = new Map<number, { end: number; values: number[] }>();
    for (const branch of branches) {
      const position = positionOf(branch);
      const origin = origins[position];
      if (!origin) return undefined;
      const { start, end, shared = { count: 1, index: 0 } } = origin;
      const edit = edits.get(start) ?? { end, values: Array<number>(shared.count).fill(cells[position]) };
      edit.values[shared.index] = cells[position] = Number(branch.closed);
      edits.set(start, edit);
    }
    // One number that was given to several rows becomes a column, if they now differ.
    const splices = [...edits].map(([start, { end, values }]) => ({
      start,
      end,
      text: new Set(values).size === 1 ? String(values[0]) : `[${values.join('; ')}]`,
    }));
    return givesOnly(text, splices, script, { ...table, cells }) ? splices : undefined;
  };

  const splices = attempt(moved);
  if (splices) return splices;
  // Halving finds the branch at which a change first reaches further than its own status.
  let [sound, unsound] = [0, moved.length];
  while (unsound - sound > 1) {
    const middle = (sound + unsound) >> 1;
    if (attempt(moved.slice(0, middle))) sound = middle;
    else unsound = middle;
  }
  return refuse(faultAt(moved[unsound - 1]));
}
