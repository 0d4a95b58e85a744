import type { Loading } from '../../model/loading';
import type { PowerFlow } from '../../powerflow/power-flow';
import { Multipliers } from '../../powerflow/radial';
import { hangingReading, readingTangent } from '../../powerflow/readings';
import { hangingIn } from '../../powerflow/shunts';
import type { OperatingPoint } from '../../powerflow/state';
import { excessAt } from './limit';
import type { Limit } from './limit';

/** A limit, and its weight in a Lagrangian. */
export type Weighted = readonly [limit: Limit, weight: number];

/** The step of a finite difference, as a share of a control's half range. */
const NUDGE = 1e-4;

/**
 * How one topology's power flow responds to its controls. Each is a setting from −1 to 1 across its range.
 * The power flow is solved anew at each setting, so the balance equations never enter the optimisation.
 */
export class ControlResponse {
  readonly flow: PowerFlow;
  /** Of the last Lagrangian, where there is no loop. */
  readonly multipliers: Multipliers;
  /** By control: the middle and half of its range; both 0 where its bus is not fed. */
  middle: number[] = [];
  half: number[] = [];
  private base: Loading | undefined;
  private readonly q: Float64Array;
  private settings: readonly number[] = [];

  constructor(flow: PowerFlow) {
    this.flow = flow;
    this.multipliers = new Multipliers(flow.network.busCount);
    this.q = new Float64Array(flow.network.busCount);
  }

  get isRadial(): boolean {
    return this.flow.forest.links.length === 0;
  }

  takeUp(loading: Loading): void {
    const { controls } = this.flow.network;
    const fed = controls.map(({ bus }) => Number(this.flow.forest.position[bus] >= 0));
    this.base = loading;
    this.q.set(loading.q);
    this.middle = controls.map(({ qMin, qMax }, a) => (fed[a] * (qMax + qMin)) / 2);
    this.half = controls.map(({ qMin, qMax }, a) => (fed[a] * (qMax - qMin)) / 2);
  }

  solve(settings: readonly number[]): OperatingPoint | null {
    const { base, q } = this;
    if (!base) throw new Error('no loading has been taken up');
    this.settings = settings;
    for (const [a, { bus }] of this.flow.network.controls.entries()) {
      q[bus] = base.q[bus] - this.middle[a] - this.half[a] * settings[a];
    }
    const { name, p, output, limits } = base;
    return this.flow.solve({ name, p, q, output, limits });
  }

  /** The slopes of the loss and of each limit's excess, at the last solution. */
  slopes(limits: readonly Limit[]): { loss: number[]; limits: number[][] } {
    if (this.isRadial)
      return {
        loss: this.lagrangian(1, []),
        limits: limits.map((limit) => this.lagrangian(0, [[limit, 1]])),
      };
    const { mu } = this.flow.details();
    const loss = this.flow.network.controls.map(({ bus }, a) => -mu[bus] * this.half[a]);
    return { loss, limits: limits.length > 0 ? this.differences(limits) : [] };
  }

  /** The slopes of lossWeight × loss + Σ weight × excess, by one transposed solve. Only without loops. */
  lagrangian(lossWeight: number, limits: readonly Weighted[]): number[] {
    const { network, tree, radial, forest } = this.flow;
    const { onEll, onV, lambda, mu } = this.multipliers.clear(tree.size);
    for (let k = 0; k < tree.size; k++) {
      onEll[k] = lossWeight * tree.r[k];
      onV[k] = lossWeight * tree.gLoss[k];
    }
    for (const [{ kind, index, factor }, weight] of limits) {
      if (kind !== 'current') {
        (kind.startsWith('v') ? onV : kind.startsWith('p') ? lambda : mu)[forest.position[index]] +=
          weight * factor;
        continue;
      }
      const rating = network.ratings[index];
      const hanging = hangingIn(network, this.flow.decision, rating.carrier);
      if (hanging) {
        const k = forest.position[hanging.bus];
        onV[k] += weight * factor * hangingReading(rating, hanging, radial.v[k])[1];
      } else {
        const k = Math.max(
          forest.position[network.from[rating.carrier]],
          forest.position[network.to[rating.carrier]],
        );
        this.multipliers.add(k, readingTangent(rating, tree, radial, k), weight * factor);
      }
    }
    radial.differentiate(tree, this.multipliers);
    return network.controls.map(({ bus }, a) =>
      this.half[a] === 0 ? 0 : -mu[forest.position[bus]] * this.half[a],
    );
  }

  /** The loss's curvature if voltages stood still: twice the resistance that two controls' paths share. */
  curvature(v: Float64Array): number[] {
    const { network, forest } = this.flow;
    const { parent, feeder, depth } = forest;
    const n = network.controls.length;
    const H = Array<number>(n * n).fill(0);
    const shared = new Float64Array(network.busCount);
    for (const i of forest.order.subarray(network.sources.length, forest.fedCount)) {
      shared[i] = shared[parent[i]] + (2 * network.r[feeder[i]]) / v[i];
    }
    for (let a = 0; a < n; a++) {
      for (let b = 0; b <= a; b++) {
        if (this.half[a] * this.half[b] === 0) continue;
        let [i, j] = [network.controls[a].bus, network.controls[b].bus];
        while (i !== j && depth[i] + depth[j] > 0) {
          if (depth[i] >= depth[j]) i = parent[i];
          else j = parent[j];
        }
        H[a * n + b] = H[b * n + a] = shared[i] * this.half[a] * this.half[b];
      }
    }
    return H;
  }

  /** With loops the limits' slopes are taken by central differences, after which the solution is put back. */
  private differences(limits: readonly Limit[]): number[][] {
    const { settings } = this;
    const excesses = (a: number, step: number): number[] => {
      const point = this.solve(settings.with(a, settings[a] + step));
      return limits.map((limit) => (point ? excessAt(this.flow.network, limit, point) : NaN));
    };
    const byControl = settings.map((_, a) => {
      const [up, down] = [excesses(a, NUDGE), excesses(a, -NUDGE)];
      return up.map((value, i) => (value - down[i]) / (2 * NUDGE) || 0);
    });
    this.solve(settings);
    return limits.map((_, i) => byControl.map((slopes) => slopes[i]));
  }
}
