/** Every format is written in the oldest version that holds the case, so that older programs open all that they can. */
import { OUTAGE_BRANCH_FIELDS, OUTAGE_BUS_FIELDS } from '../../model/case';
import type { Branch, Bus, Case } from '../../model/case';

/** Of a case file, a link, and the record that the browser stores. */
export interface FormatVersions {
  readonly file: number;
  readonly link: number;
  readonly record: number;
}

/** What the model gained at one time, and the first versions that hold it. */
interface Addition extends FormatVersions {
  readonly busFields?: readonly (keyof Bus)[];
  readonly branchFields?: readonly (keyof Branch)[];
  /** For what is not a field of a bus or a branch. */
  readonly isIn?: (source: Case) => boolean;
}

const OLDEST: FormatVersions = { file: 1, link: 1, record: 2 };

/** Oldest first. A new row also needs a migration for the file and one for the record. */
const ADDITIONS: readonly Addition[] = [
  {
    file: 2,
    link: 1,
    record: 2,
    busFields: ['angleDeg'],
    branchFields: ['maxFromA', 'maxKva', 'openAt', 'fromSwitch', 'toSwitch', 'line'],
    isIn: ({ branches, outOfService = [] }) =>
      outOfService.length > 0 || branches.some(({ openEnd }) => openEnd === 'any'),
  },
  { file: 3, link: 2, record: 3, isIn: ({ circuit }) => circuit !== undefined },
  { file: 4, link: 3, record: 4, busFields: ['lon', 'lat'], branchFields: ['km', 'path'] },
  { file: 5, link: 4, record: 5, branchFields: ['remote'], isIn: ({ profiles }) => profiles !== undefined },
  { file: 6, link: 5, record: 6, busFields: OUTAGE_BUS_FIELDS, branchFields: OUTAGE_BRANCH_FIELDS },
];

export const NEWEST_VERSIONS: FormatVersions = ADDITIONS[ADDITIONS.length - 1];

/** The oldest versions that hold all of these cases. */
export function versionsOf(...cases: readonly Case[]): FormatVersions {
  const needed = ADDITIONS.findLast((addition) => cases.some((source) => uses(source, addition)));
  const { file, link, record } = needed ?? OLDEST;
  return { file, link, record };
}

function uses(source: Case, { busFields = [], branchFields = [], isIn }: Addition): boolean {
  const branches = [...source.branches, ...(source.outOfService ?? [])];
  return (
    busFields.some((field) => source.buses.some((bus) => bus[field] !== undefined)) ||
    branchFields.some((field) => branches.some((branch) => branch[field] !== undefined)) ||
    isIn?.(source) === true
  );
}
