/** Profiles from text or rows that belong to no case yet, as when they are pasted. */
import { InputError, refuse } from '../../model/faults';
import type { Fault } from '../../model/faults';
import type { Note } from '../../model/notes';
import type { Profiles } from '../../model/profiles';
import type { ProfileOptions } from '../common/import-types';
import type { Rows } from '../tables/sheets';
import { doubtfulShape, toFactors } from './factors';
import { joinTables } from './join';
import { readShapeTable } from './table';
import type { ShapeTable } from './table';

export { qShapeOf } from './follow';
export type { ProfileOptions } from '../common/import-types';

export interface ReadProfiles {
  /** Null if there is any fault. */
  readonly profiles: Profiles | null;
  readonly notes: readonly Note[];
  readonly faults: readonly Fault[];
  /** The option that would settle the fault, where it is only an ambiguity. */
  readonly question?: keyof ProfileOptions;
}

const QUESTIONS: Partial<Record<Fault['code'], keyof ProfileOptions>> = {
  'ambiguous-date': 'dateOrder',
  'ambiguous-decimal': 'decimal',
  'values-needed': 'values',
};

/** Bad input is a result. No bus follows the shapes yet, so those in kW are scaled to a peak of 1. */
export function profilesOf(read: () => readonly ShapeTable[]): ReadProfiles {
  try {
    const table = joinTables(read());
    const doubt = doubtfulShape(table);
    if (doubt) refuse({ code: 'values-needed', ...doubt });
    const { profiles, notes } = toFactors(table, []);
    return { profiles, notes: [...table.notes, ...notes], faults: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { profiles: null, notes: [], faults: error.faults, question: QUESTIONS[error.faults[0].code] };
  }
}

/** A table with a row for each step and a column for each shape. */
export function readProfiles(content: string | Rows, options: ProfileOptions = {}): ReadProfiles {
  return profilesOf(() => [readShapeTable({ content }, options)]);
}
