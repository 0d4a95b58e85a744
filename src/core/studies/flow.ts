import type { FlowResult } from '../evaluation/limits/report';
import type { Case } from '../model/case';
import type { CheckOptions, FlowOptions } from '../run/options';
import { balancedFlow } from './balanced-flow';
import { flowByPhase } from './phase-flow';

/** The power flow of one switch state, radial or meshed, in each scenario asked for. */
export function flow(source: Case, options: FlowOptions & CheckOptions = {}): FlowResult {
  return source.circuit ? flowByPhase(source, options) : balancedFlow(source, options);
}
