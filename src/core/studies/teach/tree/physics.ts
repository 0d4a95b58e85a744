import { Modes } from '../../../methods/benders/sections/modes';
import type { Mode } from '../../../methods/benders/sections/modes';
import type { Piece } from '../../../methods/benders/sections/pieces';
import { SectionSlave } from '../../../methods/benders/sections/section-slave';
import type { Case } from '../../../model/case';
import { meanLoading } from '../../../model/loading';
import type { Loading } from '../../../model/loading';
import { BASE_KVA } from '../../../model/per-unit';
import { problemOf } from '../../../run/problem';
import type { LossTangent, ModePoint, NodeSolution, TreeOptions } from './events';

const CURVE_POINTS = 41;

/** With more reactive power than this for each unit of active, a line of one power factor would be too steep to draw. */
const STEEPEST = 3;

/** The true loss at a point; null without a power-flow solution. */
export type TrueLoss = ModePoint & { readonly lossKw: number | null };

export function tangentKwAt({ fP, fQ, fvKw, constantKw }: LossTangent, { pKw, qKvar, v }: ModePoint): number {
  return fP * pKw + fQ * qKvar + fvKw * v + constantKw;
}

function piecesOf(mode: Mode): Piece[] {
  if (mode.feeds >= 0) return [{ junction: mode.sends, mode, fromA: mode.at >= 0 }];
  return [
    { junction: mode.section.a, mode, fromA: true },
    { junction: mode.section.b, mode, fromA: false },
  ];
}

/** The sections' own power flows, to set beside what a tree's events say of them. */
export class SectionPhysics {
  private readonly modes: Modes;
  private readonly slave: SectionSlave;
  private readonly loadings: readonly Loading[];

  /** The case and the options are those of the run. */
  constructor(source: Case, options: TreeOptions) {
    const { space, loadings } = problemOf(source, options);
    this.modes = new Modes(space);
    this.slave = new SectionSlave(this.modes);
    this.loadings = loadings;
  }

  /** What a feeding mode truly loses at some points, under the mean of some scenarios. */
  lossesAt(mode: number, scenarios: readonly string[], points: readonly ModePoint[]): TrueLoss[] {
    const { slave } = this;
    const { size, r, gLoss } = slave.take(piecesOf(this.modes.all[mode])[0], this.meanOf(scenarios));
    return points.map(({ pKw, qKvar, v }) => {
      if (!slave.solve(v, pKw / BASE_KVA, qKvar / BASE_KVA)) return { pKw, qKvar, v, lossKw: null };
      let loss = gLoss[0] * v;
      for (let k = 1; k < size; k++) loss += r[k] * slave.flow.ell[k] + gLoss[k] * slave.flow.v[k];
      return { pKw, qKvar, v, lossKw: loss * BASE_KVA };
    });
  }

  /**
   * The true loss as the delivered power runs over a range, at a point's sending voltage and power factor. Where the
   * point has next to no active power, its reactive power is held instead.
   */
  curve(
    mode: number,
    scenarios: readonly string[],
    through: ModePoint,
    [leastKw, mostKw]: readonly number[],
  ): TrueLoss[] {
    const { pKw, qKvar, v } = through;
    const slope = Math.abs(qKvar) < STEEPEST * Math.abs(pKw) ? qKvar / pKw : 0;
    const points = Array.from({ length: CURVE_POINTS }, (_, k) => {
      const p = leastKw + ((mostKw - leastKw) * k) / (CURVE_POINTS - 1);
      return { pKw: p, qKvar: qKvar + slope * (p - pKw), v };
    });
    return this.lossesAt(mode, scenarios, points);
  }

  /**
   * By branch: the active power that a solution sends from its `from` bus, each mode counting by its weight. What is
   * lost within the branch's own section is left out.
   */
  branchFlowsKw(
    { weights, flows }: NodeSolution,
    group: number,
    scenarios: readonly string[],
  ): Map<string, number> {
    const { network, all, reduction } = this.modes;
    const loading = this.meanOf(scenarios);
    const flowsKw = new Map<string, number>();
    const add = (piece: Piece, weight: number, deliveredKw: number): void => {
      const { size, p, parent, branch, bus } = this.slave.take(piece, loading);
      const beyondKw = Array.from(p.subarray(0, size), (load, k) =>
        k === this.slave.far ? deliveredKw : load * BASE_KVA,
      );
      for (let k = size - 1; k > 0; k--) {
        const { id } = network.case.branches[branch[k]];
        const sign = network.to[branch[k]] === bus[k] ? 1 : -1;
        flowsKw.set(id, (flowsKw.get(id) ?? 0) + sign * weight * beyondKw[k]);
        beyondKw[parent[k]] += beyondKw[k];
      }
    };
    for (const junction of reduction.junctions) add({ junction, mode: null, fromA: true }, 1, 0);
    for (const [m, weight] of weights) {
      const deliveredKw = flows.find((flow) => flow.mode === m && flow.group === group)?.pKw ?? 0;
      for (const piece of piecesOf(all[m])) add(piece, weight, deliveredKw);
    }
    return flowsKw;
  }

  private meanOf(scenarios: readonly string[]): Loading {
    return meanLoading(this.loadings.filter(({ name }) => scenarios.includes(name)));
  }
}
