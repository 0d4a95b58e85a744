import type { FlowResult } from '../evaluation/limits/report';
import { MOST_REPORTED_STEPS } from '../evaluation/steps/digest';
import type { Case } from '../model/case';
import type { CheckOptions, FlowOptions } from '../run/options';
import { balancedFlow } from './balanced-flow';
import { flowByPhase } from './phase-flow';
import { flowOverSteps } from './year/flow';
import type { OverSteps } from './year/flow';

/**
 * The power flow of one switch state, radial or meshed, in each scenario or step asked for. Over many steps it leaves
 * out the buses and branches.
 */
export function flow(
  source: Case,
  options: FlowOptions & CheckOptions = {},
): FlowResult & Partial<OverSteps> {
  const inFull = (): FlowResult => (source.circuit ? flowByPhase : balancedFlow)(source, options);
  if (options.steps === undefined) return inFull();
  const brief = flowOverSteps(source, options);
  return brief.span.steps > MOST_REPORTED_STEPS ? brief : { ...brief, ...inFull() };
}
