import { refuse } from '../../model/faults';
import { isScript } from '../common/dss-names';
import { sizeOf } from '../common/listed-file';
import type { InputFile } from '../common/import-types';
import { LIMITS } from '../common/limits';
import { mastersAmong } from '../opendss/masters';
import { plainPath } from './lookup';

/** A utility's folder may hold a year of loads, far more than one case reads. Its masters are its smallest files. */
function scriptsAmong(files: readonly InputFile[]): InputFile[] {
  let bytes = 0;
  return files
    .filter(({ name }) => /(\.(dss|txt)|(^|\/)[^./]*)$/i.test(name))
    .toSorted((one, other) => sizeOf(one) - sizeOf(other))
    .filter((file) => (bytes += sizeOf(file)) <= LIMITS.bytes && isScript(file));
}

function mastersOf(files: readonly InputFile[]): string[] {
  const scripts = scriptsAmong(files);
  // A lone file may only redirect to the one that makes the circuit.
  return scripts.length === 1 ? [scripts[0].name] : mastersAmong(scripts).toSorted();
}

/** The files that a name may mean: by their whole path, or else by its end in any letter case. */
function named(files: readonly InputFile[], name: string): string[] {
  const wanted = plainPath(name);
  const paths = files.map((file) => file.name);
  if (paths.includes(wanted)) return [wanted];
  return paths.filter((path) => `/${path}`.toLowerCase().endsWith(`/${wanted.toLowerCase()}`));
}

/** The file to start from. Where that is not plain, the fault lists those to choose among. */
export function chooseMaster(files: readonly InputFile[], wanted?: string): string {
  if (wanted === undefined && files.length === 1) return files[0].name;
  const masters = wanted === undefined ? mastersOf(files) : named(files, wanted);
  if (masters.length === 1) return masters[0];
  if (masters.length > 1) refuse({ code: 'several-masters', masters });
  if (wanted === undefined) refuse({ code: 'no-master' });
  return refuse({
    code: 'unknown-master',
    name: wanted,
    masters: mastersOf(files),
    place: { field: 'master' },
  });
}
