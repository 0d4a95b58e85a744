import { isDss } from '../common/dss-names';
import { roleNamed } from './headers';
import { baseName } from './sheets';

function depthOf(path: string): number {
  return path.split('/').length;
}

/**
 * Whether some files are an OpenDSS model. One comes with tables of its own, of coordinates and load shapes, and may
 * keep commands in a `Lines.txt`; and a case's tables may have an exported model beside them.
 */
export function isDssModel(paths: readonly string[]): boolean {
  const depth = paths.filter(isDss).reduce((least, path) => Math.min(least, depthOf(path)), Infinity);
  if (depth === Infinity) return false;
  const tables = paths.filter((path) => /\.(csv|tsv|txt)$/i.test(path) && depthOf(path) <= depth);
  const named = (role: string): string[] => tables.filter((path) => roleNamed(baseName(path)) === role);
  return !named('branches').some((path) => !/\.txt$/i.test(path) || named('buses').length > 0);
}
