import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate';
import { applyState, withState } from '../../core/io/apply';
import type { SwitchState } from '../../core/model/state';
import type { Exported } from '../../core/io/export';
import { importTextCase, previewImport } from '../../core/io/import';
import type { InputFile } from '../../core/io/import';
import { serializeCase } from '../../core/io/json';
import type { Case } from '../../core/model/case';
import { refuse } from '../../core/model/faults';
import { isLocated } from '../../core/model/geography';
import { withAllSwitchable } from '../../core/model/switchable';
import type { Original } from './original';

/** Work that an earlier version stored lacks the geography that its file now gives. */
function withoutGeography(source: Case): Case {
  return {
    ...source,
    buses: source.buses.map(({ lon: _lon, lat: _lat, ...bus }) => bus),
    branches: source.branches.map(({ km: _km, path: _path, ...branch }) => branch),
  };
}

/** Whether two cases are the same but for their switch states, and for what may be switched. */
function sameData(one: Case, other: Case): boolean {
  const isEarlier = !isLocated(other) && other.branches.every(({ km }) => km === undefined);
  const [first, second] = [one, other].map((source) => {
    const closed = withState(withAllSwitchable(source), { open: [] });
    return serializeCase(isEarlier ? withoutGeography(closed) : closed);
  });
  return first === second;
}

/** The file as it is kept, if it is another program's and `source` was read from it. */
export async function originalOf(file: InputFile, source: Case): Promise<Original | undefined> {
  if (source.circuit) return undefined;
  // Buses without a voltage in the file were read with one that the user gave.
  for (const kv of [undefined, ...new Set(source.buses.map((bus) => bus.kv))]) {
    for (const sourceLimits of [false, true]) {
      const options = { sourceLimits, kv };
      const { imported } = await previewImport([file], options);
      const format = imported?.report.format;
      if (format === 'json' || format === 'tables' || format === 'opendss') return undefined;
      if (format && imported && sameData(imported.case, source))
        return {
          version: 1,
          name: file.name,
          format,
          options,
          packed: btoa(strFromU8(gzipSync(file.bytes), true)),
        };
    }
  }
  return undefined;
}

/** The branches that were added, removed, renamed or moved to other buses. A bus may have a new name. */
function rewired(read: Case, edited: Case): string[] {
  const inFile = new Map(withAllSwitchable(read).branches.map((branch) => [branch.id, branch]));
  const stays = new Set(edited.buses.map(({ id }) => id));
  const known = new Set(read.buses.map(({ id }) => id));
  const [renamed, former] = [new Map<string, string>(), new Map<string, string>()];
  const sameBus = (old: string, now: string): boolean => {
    if (stays.has(old) || known.has(now)) return old === now;
    if (!renamed.has(old) && !former.has(now)) {
      renamed.set(old, now);
      former.set(now, old);
    }
    return renamed.get(old) === now;
  };
  const changed = edited.branches.filter(({ id, from, to }) => {
    const old = inFile.get(id);
    return !old || !sameBus(old.from, from) || !sameBus(old.to, to);
  });
  const kept = new Set(edited.branches.map(({ id }) => id));
  return [...changed, ...read.branches.filter(({ id }) => !kept.has(id))].map(({ id }) => id);
}

/** A copy of the original with the state of the case that was `edited` from it. Throws `InputError`. */
export function writeBack({ name, options, packed }: Original, edited: Case, state: SwitchState): Exported {
  const file = { name, bytes: gunzipSync(strToU8(atob(packed), true)) };
  const read = importTextCase([file], options).case;
  const ids = rewired(read, edited);
  if (ids.length > 0) refuse({ code: 'branches-differ', ids, place: { file: name } });
  const shown = new Set(edited.branches.map(({ id }) => id));
  const idle = (read.outOfService ?? []).map(({ id }) => id).filter((id) => !shown.has(id));
  const { files, notes } = applyState(
    file,
    { ...state, open: [...state.open, ...idle] },
    { ...options, switchable: 'all' },
  );
  return {
    files,
    notes: sameData(read, edited) ? notes : [...notes, { kind: 'left-out', code: 'edits-left-out' }],
  };
}
