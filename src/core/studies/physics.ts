import { balancedEvaluator } from '../evaluation/balanced';
import type { EvaluatorFactory } from '../evaluation/evaluator';
import type { MovedLimit } from '../evaluation/limits/report';
import { PhaseEvaluator, PhaseLedger } from '../evaluation/phases/evaluator';
import { PhasePricer } from '../evaluation/phases/pricer';
import type { PhaseRules } from '../evaluation/phases/pricer';
import { Slave } from '../evaluation/slave/slave';
import { summarise } from '../evaluation/slave/summary';
import { MOST_REPORTED_STEPS } from '../evaluation/steps/digest';
import type { StepPricer } from '../evaluation/steps/survey';
import { MOST_WORK } from '../methods/phased/phased';
import type { Network } from '../model/network';
import type { Problem } from '../run/problem';
import type { Run } from '../run/run';

/** How a job's decisions are priced. */
export interface Physics {
  readonly evaluatorOf: EvaluatorFactory;
  readonly movedLimits?: readonly MovedLimit[];
  readonly stepPricer: StepPricer;
  /** With phases over steps: the limits that were moved in the steps settled so far. */
  readonly settledLimits?: () => readonly MovedLimit[] | undefined;
  /** With phases: whether every state that was priced so far could be priced at every step. */
  readonly affordsAll?: () => boolean;
  /** What is still to be said of the answer once the search has ended. */
  readonly conclude?: (run: Run) => Generator<void, void>;
}

export function physicsOf({ network, loadings, movedLimits }: Problem, rules: PhaseRules): Physics {
  const { circuit } = network.case;
  if (!circuit) return { evaluatorOf: balancedEvaluator, movedLimits, stepPricer: balancedPricer(network) };
  const pricer = new PhasePricer(network, loadings, rules);
  const ledger = new PhaseLedger(pricer);
  const hasControls = circuit.regulators.length + circuit.capacitorControls.length > 0;
  const movedSoFar = (): MovedLimit[] | undefined =>
    rules.limits === 'strict' ? undefined : pricer.steps?.movedSoFar;
  return {
    evaluatorOf: (_, objective) => new PhaseEvaluator(ledger, objective),
    movedLimits: pricer.steps ? movedSoFar() : pricer.movedLimits,
    settledLimits: movedSoFar,
    stepPricer(decision) {
      pricer.setTopology(decision);
      return (loading) => pricer.summaryOf(loading);
    },
    affordsAll: () => ledger.priced * pricer.flow.nodes.count * loadings.length <= MOST_WORK,
    *conclude({ incumbents: { best }, log, clock }) {
      if (!best || !hasControls || rules.controls === 'on') return;
      if (pricer.steps && loadings.length > MOST_REPORTED_STEPS) return;
      const scenarios = [];
      for (const loading of loadings) {
        if (pricer.steps && clock.interruption) return;
        scenarios.push(pricer.setTopology(best.decision).summaryOf(loading, pricer.solve(loading, true)));
        if (pricer.steps) yield;
      }
      log.emit({ type: 'settled', scenarios });
    },
  };
}

function balancedPricer(network: Network): StepPricer {
  let slave: Slave | undefined;
  return (decision) => {
    const own = (slave ??= new Slave(network)).setTopology(decision);
    return (loading) => summarise(network, loading.name, own.solve(loading));
  };
}
