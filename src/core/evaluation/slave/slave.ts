import { withGenerators } from '../../model/devices';
import type { Loading } from '../../model/loading';
import type { Decision } from '../../model/decision';
import type { Network } from '../../model/network';
import { OptimalPowerFlow } from '../dispatch/opf';
import { PowerFlow } from '../../powerflow/power-flow';
import type { RadialFlow } from '../../powerflow/radial';
import { dispatchRanges, lossAtLeast } from '../../proof/enclosure';
import type { FlowDetails, OperatingPoint } from '../../powerflow/state';
import type { Tree } from '../../powerflow/tree';
import type { Forest } from '../../topology/forest';

/**
 * Solves a decision in one scenario: by the power flow alone, or, where there is reactive power to dispatch, by
 * the optimal power flow. Set a topology once, then solve each scenario.
 */
export class Slave {
  readonly network: Network;
  readonly forest: Forest;
  /** These two are meaningful only while the topology has no loop. */
  readonly tree: Tree;
  readonly radial: RadialFlow;
  private readonly flow: PowerFlow;
  private readonly opf: OptimalPowerFlow | null;

  constructor(network: Network) {
    this.network = network;
    this.flow = new PowerFlow(network);
    this.forest = this.flow.forest;
    this.tree = this.flow.tree;
    this.radial = this.flow.radial;
    this.opf = network.controls.length > 0 ? new OptimalPowerFlow(this.flow) : null;
  }

  get decision(): Decision {
    return this.flow.decision;
  }

  setTopology(decision: Decision): this {
    this.flow.setTopology(decision);
    return this;
  }

  /** Null where Newton finds no solution. The point is overwritten by the next call. */
  solve(loading: Loading): OperatingPoint | null {
    return (this.opf ?? this.flow).solve(withGenerators(this.network, this.decision, loading));
  }

  /** More about the last solution. Without loops, a dispatch's multipliers include what its binding limits cost. */
  details(): FlowDetails {
    return this.flow.details(this.opf?.response.multipliers);
  }

  /** Without loops: a true lower bound on the loss at any feasible dispatch, by interval arithmetic. */
  lossAtLeast(loading: Loading): number {
    const tree = this.tree.load(withGenerators(this.network, this.decision, loading));
    return lossAtLeast(tree, { extra: dispatchRanges(tree) });
  }
}
