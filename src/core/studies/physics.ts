import { balancedEvaluator } from '../evaluation/balanced';
import type { EvaluatorFactory } from '../evaluation/evaluator';
import type { MovedLimit } from '../evaluation/limits/report';
import { PhaseEvaluator, PhaseLedger } from '../evaluation/phases/evaluator';
import { PhasePricer } from '../evaluation/phases/pricer';
import type { PhaseRules } from '../evaluation/phases/pricer';
import type { Problem } from '../run/problem';
import type { Run } from '../run/run';

/** How a job's decisions are priced. */
export interface Physics {
  readonly evaluatorOf: EvaluatorFactory;
  readonly movedLimits?: readonly MovedLimit[];
  /** What is still to be said of the answer once the search has ended. */
  readonly conclude?: (run: Run) => void;
}

export function physicsOf({ network, loadings, movedLimits }: Problem, rules: PhaseRules): Physics {
  const { circuit } = network.case;
  if (!circuit) return { evaluatorOf: balancedEvaluator, movedLimits };
  const pricer = new PhasePricer(network, loadings, rules);
  const ledger = new PhaseLedger(pricer);
  const hasControls = circuit.regulators.length + circuit.capacitorControls.length > 0;
  return {
    evaluatorOf: (_, objective) => new PhaseEvaluator(ledger, objective),
    movedLimits: pricer.movedLimits,
    conclude({ incumbents: { best }, log }) {
      if (!best || !hasControls || rules.controls === 'on') return;
      pricer.setTopology(best.decision);
      const scenarios = loadings.map((loading) => pricer.summaryOf(loading, pricer.solve(loading, true)));
      log.emit({ type: 'settled', scenarios });
    },
  };
}
