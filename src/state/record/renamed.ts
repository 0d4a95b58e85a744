import type { ListName } from '../../core/edit/identity';
import type { Case } from '../../core/model/case';
import { splitEnd } from '../../core/model/state';
import { sameData } from './same-data';
import type { Move } from './move';

/** The fields of cases, options and results that hold a name, or lists of names. */
const FIELDS: Readonly<Record<ListName, readonly string[]>> = {
  buses: ['bus', 'buses', 'vMinBus', 'sites', 'from', 'to'],
  branches: ['branch', 'branches', 'outOfService', 'lock', 'open', 'start'],
  scenarios: ['scenario', 'scenarios', 'worstPoint'],
};

const KINDS = new Map(
  Object.entries(FIELDS).flatMap(([kind, fields]) =>
    fields.map((field) => [field, kind as ListName] as const),
  ),
);

/** A branch's id, or `id@end`, under its new name. */
export function renamedBranch(item: string, move: Move): string {
  const { id } = splitEnd(item, (one) => move.knew('branches', one));
  return move.renamed('branches', id) + item.slice(id.length);
}

function walk(value: unknown, field: string, move: Move): unknown {
  if (typeof value === 'string') {
    const kind = KINDS.get(field);
    if (kind === 'branches') return renamedBranch(value, move);
    return kind ? move.renamed(kind, value) : value;
  }
  if (field === 'profiles') return value;
  if (Array.isArray(value)) return value.map((item) => walk(item, field, move));
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => {
      if (field === 'openEnds') return [move.renamed('branches', key), inner];
      // An item's own id or name is of the kind of the field that holds the item.
      return [key, walk(inner, key === 'id' || key === 'name' ? field : key, move)];
    }),
  );
}

/** Finished results under the names that a move gives, so that a rename leaves them current. */
export function renamedResults<Results extends { readonly case: Case }>(
  results: Results,
  move: Move,
): Results {
  if (!move.renames) return results;
  const renamed = walk(results, '', move) as Results;
  return sameData(renamed.case, move.after) ? { ...renamed, case: move.after } : renamed;
}

/** The same for a study, if it is of the data as it was before the move, and no job is still writing it. */
export function renamedStudy<Study extends { readonly case: Case }>(
  study: Study | null,
  busy: (study: Study) => boolean,
  move: Move,
): Study | null {
  const follows = study && move.renames && !busy(study) && sameData(study.case, move.before);
  return follows ? renamedResults(study, move) : study;
}
