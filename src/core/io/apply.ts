import type { Branch, Case } from '../model/case';
import { refuse, refuseAll } from '../model/faults';
import type { Fault } from '../model/faults';
import { withAllSwitchable } from '../model/switchable';
import type { Switchable } from '../model/switchable';
import { partingOf, withState } from '../model/with-state';
import type { SwitchState } from '../model/state';
import type { Exported } from './export';
import { importTextCase } from './import';
import type { ImportOptions, InputFile } from './common/import-types';
import { serializeCase } from './json';
import { matpowerSplices } from './matpower/apply';
import { pandapowerSplices } from './pandapower/apply';
import { spliced } from './common/splice';
import { decodeText } from './common/text';

export { withState } from '../model/with-state';

export interface ApplyOptions extends ImportOptions {
  /** With `all`, a line without a switch opens by going out of service, and one that is out of service closes unless it is listed as open. */
  readonly switchable?: Switchable;
}

function allBranches({ branches, outOfService = [] }: Case): Map<string, Branch> {
  const idle = outOfService.map((branch) => ({ ...branch, closed: false }));
  return new Map([...branches, ...idle].map((branch) => [branch.id, branch]));
}

/** The case with those of its lines that are out of service, but not `open`, back among its branches. */
function withLinesRestored(source: Case, open: ReadonlySet<string>): Case {
  const { outOfService = [], ...rest } = source;
  const idle = outOfService.filter(({ id }) => open.has(id));
  const branches = [...source.branches, ...outOfService.filter(({ id }) => !open.has(id))];
  return { ...rest, branches, ...(idle.length > 0 && { outOfService: idle }) };
}

function unswitched(source: Case, moved: readonly Branch[], all: boolean, file: string): Fault[] {
  const widened = allBranches(withAllSwitchable(source));
  return moved.flatMap(({ id, switchable }): Fault[] => {
    const line = widened.get(id)?.switchable === true;
    return switchable || (all && line) ? [] : [{ code: 'no-switch', branch: id, line, place: { file } }];
  });
}

/** A branch that the copy no longer holds is out of service, and so open at both ends. */
function verify(wanted: Case, read: Case, file: string): void {
  const [expected, found] = [allBranches(wanted), allBranches(read)];
  const parting = (branch: Branch | undefined): string | undefined => (branch ? partingOf(branch) : 'both');
  const ids = [...new Set([...expected.keys(), ...found.keys()])].filter(
    (id) => parting(expected.get(id)) !== parting(found.get(id)),
  );
  if (ids.length > 0) refuse({ code: 'state-not-kept', ids, place: { file } });
}

/**
 * A copy of a pandapower or MATPOWER file in which only the values that hold the switch state differ. An Openpoint
 * file is written anew, with the state as today's. The copy is read back before it is given. Throws `InputError`.
 */
export function applyState(original: InputFile, state: SwitchState, options: ApplyOptions = {}): Exported {
  const file = original.name;
  const notWritable: Fault = { code: 'state-not-writable', place: { file } };
  if (/\.(?:xls[xm]?|zip|[ct]sv|dss)$/i.test(file)) refuse(notWritable);
  const { case: source, report } = importTextCase([original], options);
  const { format } = report;
  if (format === 'tables') refuse(notWritable);
  const all = options.switchable === 'all';
  const wanted = withState(all ? withLinesRestored(source, new Set(state.open)) : source, state);
  const name = file.replace(/^.*[\\/]/, '');
  const type = format === 'matpower' ? 'text/plain' : 'application/json';
  const checked = (bytes: Uint8Array<ArrayBuffer>): Exported['files'] => {
    verify(wanted, importTextCase([{ name: file, bytes }], options).case, file);
    return [{ name, type, bytes }];
  };
  if (format === 'json')
    return { files: checked(new TextEncoder().encode(serializeCase(wanted))), notes: [] };

  const today = allBranches(source);
  const moved = wanted.branches.filter(
    (branch) => partingOf(branch) !== partingOf(today.get(branch.id) ?? branch),
  );
  refuseAll(unswitched(source, moved, all, file));
  const decoded = decodeText(original.bytes, file, options.encoding);
  const { splices, notes } =
    format === 'matpower'
      ? { splices: matpowerSplices(decoded.text, file, moved), notes: [] }
      : pandapowerSplices(decoded.text, file, moved);
  return {
    files: checked(spliced(original.bytes, decoded, splices)),
    notes: [{ kind: 'read', code: 'state-applied', branches: moved.length, cells: splices.length }, ...notes],
  };
}
