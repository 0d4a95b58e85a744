import { refuse } from '../../../model/faults';
import type { Place } from '../../../model/faults';
import type { DssLimited } from '../../../model/opendss';

/** A file that is read twice counts twice, so that a few small files cannot ask for endless work. */
const DSS_LIMITS: Readonly<Record<DssLimited, number>> = {
  depth: 32,
  files: 20_000,
  text: 200_000_000,
  objects: 1_000_000,
  edits: 20_000_000,
  points: 20_000_000,
};

export const MOST_CONDUCTORS = 24;

/** Counts what one reading has spent. */
export class Budget {
  private readonly spent = { depth: 0, files: 0, text: 0, objects: 0, edits: 0, points: 0 };

  spend(what: DssLimited, amount: number, place: Place): void {
    this.spent[what] += amount;
    if (this.spent[what] > DSS_LIMITS[what])
      refuse({ code: 'dss-too-large', what, limit: DSS_LIMITS[what], place });
  }
}
