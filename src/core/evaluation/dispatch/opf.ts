import type { Loading } from '../../model/loading';
import { violationOf, eachViolation, excessOf } from '../limits/violations';
import type { PowerFlow } from '../../powerflow/power-flow';
import type { Dispatch, OperatingPoint } from '../../powerflow/state';
import { signsHold, weightsOf } from '../../proof/sign-check';
import { DISPATCH_INFEASIBILITY } from '../../proof/tolerances';
import { excessAt, limitOf } from './limit';
import type { Limit } from './limit';
import { dot, solveQuadratic } from './qp';
import { ControlResponse } from './response';
import type { Weighted } from './response';

const MOST_STEPS = 40;
/** On a step, as a share of a control's half range. */
const TOLERANCE = 1e-8;
/** The price of the elastic variable: a limit broken by its whole size costs this many times the loss. */
const ELASTIC_PRICE = 1e5;
/** Broken limits that one step may add to those watched. Those of one feeder mostly stand or fall together. */
const LIMITS_PER_STEP = 4;
/** Limits are aimed at from this far inside, so that rounding leaves them kept. */
const MARGIN = 1e-10;

/**
 * The optimal power flow: least loss over the reactive dispatch, with every limit as a constraint. It takes Newton
 * steps on the optimality conditions in the space of the controls. The sparse power flow and its transposed solves
 * give the slopes, and each step is a small quadratic programme. One elastic variable may exceed all the limits at
 * a high price, so a topology that cannot be made feasible ends at the dispatch that breaks them least.
 */
export class OptimalPowerFlow {
  readonly response: ControlResponse;
  private watched: Limit[] = [];

  constructor(flow: PowerFlow) {
    this.response = new ControlResponse(flow);
  }

  /** Null where no setting tried has a power-flow solution. It leaves the power flow solved at its answer. */
  solve(loading: Loading): OperatingPoint | null {
    const { response } = this;
    response.takeUp(loading);
    this.watched = [];
    let settings = response.half.map((half, a) =>
      half === 0 ? 0 : Math.max(-1, Math.min(1, -response.middle[a] / half)),
    );
    let point = response.solve(settings);
    for (const end of [1, -1]) point ??= response.solve((settings = settings.map(() => end)));
    if (!point) return null;

    const curvature = response.curvature(point.v);
    const scale = Math.max(point.loss, ...curvature, 1e-9);
    const H = curvature.map((value, k) => value / scale + (k % (settings.length + 1) === 0 ? 1e-7 : 0));
    let prices: number[] = [];
    let last: { step: number[]; slopes: number[] } | undefined;
    for (let count = 0; count < MOST_STEPS; count++) {
      const excesses = this.watch(point);
      const slopes = response.slopes(this.watched);
      const g = slopes.loss.map((slope) => slope / scale);
      const lagrangian = (): number[] =>
        g.map((slope, a) => prices.reduce((sum, price, i) => sum + price * slopes.limits[i][a], slope));
      if (last) updateCurvature(H, last.step, lagrangian(), last.slopes);
      const answer = stepOf(H, g, settings, slopes.limits, excesses);
      prices = answer.prices;
      const size = Math.max(...answer.step.map(Math.abs));
      if (size < TOLERANCE && (answer.elastic > 1e-9 || excesses.every((excess) => excess < 2 * MARGIN)))
        break;

      // Late steps are damped, which ends any zigzag where a limit is not convex.
      const moved = this.move(settings, answer.step, count < MOST_STEPS / 2 ? 1 : 0.5);
      last = { step: moved.settings.map((value, a) => value - settings[a]), slopes: lagrangian() };
      ({ settings, point } = moved);
    }
    const weighted = prices.map((price, i): Weighted => [this.watched[i], price * scale]);
    point.dispatch = this.dispatchOf(point, settings, weighted, scale);
    return point;
  }

  /** Adds the worst broken limits to those watched, and returns all their excesses. */
  private watch(point: OperatingPoint): number[] {
    const { network } = this.response.flow;
    const broken: { kind: Limit['kind']; index: number; excess: number }[] = [];
    eachViolation(network, point, (kind, index, value, limit) => {
      if (this.watched.some((each) => each.kind === kind && each.index === index)) return;
      broken.push({ kind, index, excess: excessOf(value, limit) });
    });
    const worst = broken.toSorted((a, b) => b.excess - a.excess).slice(0, LIMITS_PER_STEP);
    this.watched.push(...worst.map(({ kind, index }) => limitOf(point.limits, kind, index)));
    return this.watched.map((limit) => excessAt(network, limit, point));
  }

  /** Takes a share of a step, and less if the power flow has no solution there. With none of it, it has one. */
  private move(
    from: readonly number[],
    step: readonly number[],
    share: number,
  ): { settings: number[]; point: OperatingPoint } {
    const settings = from.map((value, a) => {
      const next = value + share * step[a];
      return Math.abs(next) > 1 - 1e-10 ? Math.sign(next) : next;
    });
    const point = this.response.solve(settings);
    return point ? { settings, point } : this.move(from, step, share < 1e-6 ? 0 : share / 2);
  }

  private dispatchOf(
    point: OperatingPoint,
    settings: readonly number[],
    weighted: readonly Weighted[],
    scale: number,
  ): Dispatch {
    const { response } = this;
    const { network } = response.flow;
    const feasible = violationOf(network, point).largest === 0;
    const q = settings.map((setting, a) => response.middle[a] + response.half[a] * setting);
    const floor = !response.isRadial
      ? -Infinity
      : !feasible &&
          this.leastOf(0, weighted, point, settings) > DISPATCH_INFEASIBILITY * ELASTIC_PRICE * scale
        ? Infinity
        : this.leastOf(1, weighted, point, settings);
    const binding = feasible ? weighted.filter(([, weight]) => weight > 1e-7 * scale) : [];
    const slopes = response.isRadial ? response.lagrangian(1, binding) : this.meshedSlopes(binding);
    const atEnds = network.controls.flatMap(({ bus }, a) => {
      const price = Math.abs(slopes[a]) / response.half[a];
      const kind = settings[a] > 0 ? ('qmax' as const) : ('qmin' as const);
      return feasible && Math.abs(settings[a]) > 1 - 1e-6 && price > 1e-7
        ? [{ kind, index: bus, bound: q[a], price }]
        : [];
    });
    const onLimits = binding.map(([{ kind, index, bound, factor }, weight]) => ({
      kind,
      index,
      bound,
      price: weight * Math.abs(factor),
    }));
    return { q, floor, prices: [...onLimits, ...atEnds] };
  }

  private meshedSlopes(binding: readonly Weighted[]): number[] {
    const { loss, limits } = this.response.slopes(binding.map(([limit]) => limit));
    return loss.map((slope, a) => binding.reduce((sum, [, weight], i) => sum + weight * limits[i][a], slope));
  }

  /**
   * A true lower bound on lossWeight × loss at any feasible dispatch, or −Infinity. There the Lagrangian is no more
   * than that, and if it passes the sign check it lies above its tangent, which is least at a corner of the ranges.
   */
  private leastOf(
    lossWeight: number,
    weighted: readonly Weighted[],
    point: OperatingPoint,
    settings: readonly number[],
  ): number {
    const { flow, multipliers } = this.response;
    const slopes = this.response.lagrangian(lossWeight, weighted);
    if (!signsHold(weightsOf(flow.tree, multipliers))) return -Infinity;
    const here = weighted.reduce(
      (sum, [limit, weight]) => sum + weight * excessAt(flow.network, limit, point),
      lossWeight * point.loss,
    );
    return slopes.reduce((sum, slope, a) => sum - Math.abs(slope) - slope * settings[a], here);
  }
}

/** The step of the quadratic model. With limits to watch, its last variable is the elastic one. */
function stepOf(
  H: number[],
  g: readonly number[],
  settings: readonly number[],
  slopes: readonly number[][],
  excesses: readonly number[],
): { step: number[]; elastic: number; prices: number[] } {
  const n = g.length;
  const size = n + Math.min(1, slopes.length);
  const padded = (values: readonly number[], elastic: number): number[] =>
    size > n ? [...values, elastic] : [...values];
  const wide =
    size > n
      ? padded(g, 0).flatMap((_, a) =>
          padded(
            g.map((__, b) => H[a * n + b] ?? 0),
            0,
          ),
        )
      : H;
  const { x, prices } = solveQuadratic({
    H: wide,
    g: padded(g, ELASTIC_PRICE),
    lower: padded(
      settings.map((setting) => -1 - setting),
      0,
    ),
    upper: padded(
      settings.map((setting) => 1 - setting),
      1 + 2 * Math.max(0, ...excesses),
    ),
    rows: slopes.map((row) => padded(row, -1)),
    limits: excesses.map((excess) => -excess - MARGIN),
  });
  return { step: x.slice(0, n), elastic: x[n] ?? 0, prices };
}

/** The BFGS update, with Powell's damping so that the curvature stays positive. */
function updateCurvature(
  H: number[],
  step: readonly number[],
  slopes: readonly number[],
  before: readonly number[],
): void {
  const n = step.length;
  const expected = step.map((_, a) => dot(H.slice(a * n, (a + 1) * n), step));
  const [modelled, change] = [dot(step, expected), slopes.map((slope, a) => slope - before[a])];
  const seen = dot(step, change);
  if (!(modelled > 1e-22)) return;
  const trust = seen >= 0.2 * modelled ? 1 : (0.8 * modelled) / (modelled - seen);
  const y = change.map((value, a) => trust * value + (1 - trust) * expected[a]);
  const along = dot(step, y);
  for (let a = 0; a < n; a++) {
    for (let b = 0; b < n; b++)
      H[a * n + b] += (y[a] * y[b]) / along - (expected[a] * expected[b]) / modelled;
  }
}
