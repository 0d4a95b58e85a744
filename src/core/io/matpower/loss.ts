import type { Case } from '../../model/case';
import { InputError } from '../../model/faults';
import type { Note } from '../../model/notes';
import { readMatpower } from './read';
import { writeMatpower } from './write';

/** Losses are shown to a watt. */
const SAME_KW = 0.0005;

type LossFinder = (source: Case) => { readonly scenarios: readonly { readonly lossKw: number | null }[] };

/** How today's loss in a case's MATPOWER file differs from its own. Nothing if they agree, or if either has none. */
export function matpowerLossNotes(source: Case, flow: LossFinder): Note[] {
  try {
    const written = readMatpower(writeMatpower(source).text).case;
    const [ownKw, writtenKw] = [source, written].map((one) => flow(one).scenarios[0].lossKw);
    if (ownKw === null || writtenKw === null || Math.abs(ownKw - writtenKw) < SAME_KW) return [];
    return [{ kind: 'left-out', code: 'loss-differs', ownKw, writtenKw }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
