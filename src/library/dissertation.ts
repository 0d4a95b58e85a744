/** The dissertation, reproduced, as the library and the command line offer it. */
import type { Case } from '../core/model/case';
import { refuseAll } from '../core/model/faults';
import type { SolveOptions } from '../core/run/options';
import type { SolveResult } from '../core/run/result';
import { isCutShort } from '../core/run/standing';
import { planDissertation } from '../core/studies/dissertation/plan';
import { DISSERTATION_CASES } from '../core/studies/dissertation/published';
import type { DissertationCase } from '../core/studies/dissertation/published';
import { CaseReproducer } from '../core/studies/dissertation/reproduce';
import type { Explanation, ReproducedPart, ReproducedRow } from '../core/studies/dissertation/rows';
import { describeExplanation, dissertationWords } from '../words/dissertation';

export interface DissertationOptions {
  /** The default is all three. */
  readonly cases?: readonly DissertationCase[];
  /** Also run `ferreira` on feeder69, which takes minutes. */
  readonly slow?: boolean;
}

type WordedExplanation = Explanation & { readonly message: string };

interface WordedPart extends ReproducedPart {
  readonly rows: readonly (ReproducedRow & { readonly reasons: readonly WordedExplanation[] })[];
  readonly notes: readonly WordedExplanation[];
}

export interface Reproduction {
  readonly schemaVersion: 1;
  readonly citation: string;
  /** Every run that was asked for came to its own end. */
  readonly finished: boolean;
  readonly parts: readonly WordedPart[];
}

export interface PreparedDissertation {
  readonly runs: readonly { readonly key: string; readonly case: Case; readonly options: SolveOptions }[];
  /** From the results of the first runs, or of all. */
  readonly finish: (results: readonly SolveResult[]) => Reproduction;
}

function withMessages(reasons: readonly Explanation[]): WordedExplanation[] {
  return reasons.map((reason) => ({ ...reason, message: describeExplanation(reason) }));
}

function withWords(part: ReproducedPart): WordedPart {
  const rows = part.rows.map((row) => ({ ...row, reasons: withMessages(row.reasons) }));
  return { ...part, rows, notes: withMessages(part.notes) };
}

/** `load` gives a bundled case as it came. Throws InputError. */
export function prepareDissertation(
  load: (name: DissertationCase) => Case,
  { cases = DISSERTATION_CASES, slow = false }: DissertationOptions,
): PreparedDissertation {
  const choices = DISSERTATION_CASES;
  const unknown = cases.filter((value) => !choices.includes(value));
  refuseAll(unknown.map((value) => ({ code: 'unknown-choice', value, choices, place: { field: 'cases' } })));
  const sources = new Map(choices.filter((name) => cases.includes(name)).map((name) => [name, load(name)]));
  const runs = planDissertation([...sources.keys()])
    .filter((run) => slow || !run.slow)
    .map(({ key, case: name, options }) => ({ key, case: sources.get(name) ?? load(name), options }));
  return {
    runs,
    finish(results) {
      const byKey = new Map(results.map((result, k) => [runs[k].key, result]));
      const parts = [...sources].flatMap(([name, source]) => new CaseReproducer(name, source).parts(byKey));
      return {
        schemaVersion: 1,
        citation: dissertationWords.citation,
        finished: results.length === runs.length && !results.some(isCutShort),
        parts: parts.map(withWords),
      };
    },
  };
}
