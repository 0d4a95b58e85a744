import type { Decision } from '../../../model/decision';
import { violationsOf } from '../../../powerflow/limits';
import { Slave } from '../../../powerflow/slave';
import type { Price } from '../../../run/evaluate';
import type { Run } from '../../../run/run';
import { Cover } from './cover';
import { FlowModel } from './flow-model';
import type { Master } from './master';
import type { Modes } from '../model/modes';
import type { Allowed, Relaxation, Relaxed } from './relaxation';
import type { Units } from '../model/units';

/** About how many power flows take as long as the search below a node of a one-block master. It grows as blocks². */
const FLOWS_PER_NODE = 4000;

/** The usual master: a flow model for each group of a cover that grows as the search needs. */
export class FlowMaster implements Master {
  readonly effort = {
    root: { leastRounds: 2, mostRounds: 60, gain: 0.05, slack: 0.3 },
    inner: { leastRounds: 1, mostRounds: 8, gain: 0.4, slack: 0.4 },
  };
  private readonly cover: Cover;
  private readonly slave: Slave;
  private readonly highestSource: number;
  private readonly build: () => FlowModel;
  private model: FlowModel;
  private wary: boolean;
  private allowed: Allowed;

  constructor(run: Run, modes: Modes, units: Units) {
    this.cover = new Cover(run.problem, run.best ?? run.closest);
    this.allowed = modes.everything();
    this.highestSource = Math.max(...modes.network.sources.map((i) => modes.network.hi[i]));
    this.slave = new Slave(modes.network);
    this.wary = !run.best && run.closest !== null && this.wasteWouldHelp(run.closest.decision, run.closest);
    this.build = () => {
      const setting = {
        units,
        wary: this.wary,
        allowed: this.allowed,
        around: (run.best ?? run.closest)?.decision,
      };
      return new FlowModel(run.context.solver, run.problem, modes, setting, this.cover.groups);
    };
    this.model = this.build();
  }

  get lp(): Relaxation {
    return this.model.lp;
  }

  get rounds(): number {
    return this.cover.groups.length;
  }

  /** A master with a block for every loading closes small nodes at once; one of groups cannot tell near ties apart. */
  get listable(): number {
    const { groups } = this.cover;
    const members = groups.reduce((sum, group) => sum + group.members.length, 0);
    return members > groups.length ? (FLOWS_PER_NODE * groups.length ** 2) / members : 0;
  }

  get headroom(): number {
    const rooms = this.model.blocks.flatMap(({ feeds, bounds }) =>
      feeds.map(({ piece, likely }) =>
        Math.max(0, bounds.hi[piece.junction] - Math.max(likely.v, this.highestSource)),
      ),
    );
    return rooms.reduce((sum, room) => sum + room, 0) / (rooms.length || 1);
  }

  cut(relaxed: Relaxed, toleranceKw: number): number {
    return this.model.cut(relaxed, toleranceKw);
  }

  reconsider(decision: Decision, price: Price, cutoffKw: number): 'can-cut' | 'gives-up' | 'renews' {
    if (!this.wary && this.wasteWouldHelp(decision, price)) this.wary = true;
    else if (!this.cover.overlooks(decision, cutoffKw)) return 'can-cut';
    else if (!this.cover.refine(decision, price)) return 'gives-up';
    this.renew();
    return 'renews';
  }

  narrow(allowed: Allowed): void {
    this.allowed = allowed.slice();
    this.renew();
  }

  dispose(): void {
    this.lp.dispose();
  }

  private renew(): void {
    const old = this.model;
    this.model = this.build();
    old.lp.dispose();
  }

  /** Whether a topology breaks a limit that more loss would mend. */
  private wasteWouldHelp(decision: Decision, { breach, critical }: Price): boolean {
    const point = breach > 0 ? this.slave.setTopology(decision).solve(critical) : null;
    return (
      point !== null &&
      violationsOf(this.slave.network, point).some(({ kind }) => ['vmax', 'pmin', 'qmin'].includes(kind))
    );
  }
}
