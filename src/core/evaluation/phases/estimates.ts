import type { Decision } from '../../model/decision';
import type { Loading } from '../../model/loading';
import { Forest } from '../../topology/forest';
import type { SwitchSpace } from '../../topology/space';
import type { Exchange, ExchangeEstimates } from '../evaluator';
import type { BackboneLink } from './backbone';
import type { PhasePricer } from './pricer';
import { HIGHEST_PHASE } from './readings';

/** A phase that carries less than this share of a link's current serves no load, only charging. */
const IDLE = 1e-3;

/** Real parts of three phases, then imaginary, for each scenario in turn. */
type Currents = Float64Array;

/** Estimates every branch exchange from the three-phase flow, by supposing that each phase's current only changes its route. */
export class PhaseEstimates implements ExchangeEstimates {
  solved = false;
  private readonly pricer: PhasePricer;
  private readonly space: SwitchSpace;
  private readonly backbone: ReadonlyMap<number, BackboneLink>;
  private readonly weighted: readonly (readonly [Loading, weight: number])[];
  private readonly forest: Forest;
  /** By branch: from its `from` end to its `to` end, in per unit, times the root of the scenario's weight. */
  private readonly currents = new Map<number, Currents>();

  constructor(
    pricer: PhasePricer,
    space: SwitchSpace,
    backbone: PhaseEstimates['backbone'],
    weighted: PhaseEstimates['weighted'],
  ) {
    this.pricer = pricer;
    this.space = space;
    this.backbone = backbone;
    this.weighted = weighted;
    this.forest = new Forest(space.network);
  }

  standAt(tree: Decision): void {
    const { pricer, currents, weighted } = this;
    const { from, baseA } = pricer.network;
    this.forest.walk(tree.closed);
    for (const e of this.backbone.keys()) currents.set(e, new Float64Array(6 * weighted.length));
    this.solved = true;
    for (const [s, [loading, weight]] of weighted.entries()) {
      const point = pricer.setTopology(this.space.admit(tree)).solve(loading);
      this.solved &&= point !== null;
      for (const [e, { members }] of point ? this.backbone : []) {
        const own = currents.get(e) ?? [];
        for (const member of members) {
          const scale = ((from[member] === from[e] ? -1 : 1) * Math.sqrt(weight)) / baseA[member];
          for (const { node, re, im } of point?.phasorsAtTo(member) ?? []) {
            if (node < 1 || node > HIGHEST_PHASE) continue;
            own[6 * s + node - 1] += scale * re;
            own[6 * s + node + 2] += scale * im;
          }
        }
      }
    }
  }

  meshedCurrents(): null {
    return null;
  }

  /** Moves that would leave a loaded phase without a conductor are left out. */
  movesOf(tie: number): Exchange[] {
    const around = this.around(tie);
    const size = 6 * this.weighted.length;
    const [loop, lean] = [new Float64Array(9), new Float64Array(size)];
    let common = 0b111;
    for (const { link, currents } of around) {
      for (let k = 0; k < 9; k++) loop[k] += link.r[k];
      addProduct(lean, link.r, currents);
      common &= link.phases;
    }
    const moves = around.flatMap(({ branch, currents }) => {
      if (branch === tie || !this.space.free[branch] || phasesOf(currents) & ~common) return [];
      // Opening it sends its own current round the loop the other way.
      const added = addProduct(
        lean.map((each) => -2 * each),
        loop,
        currents,
      );
      return [{ branch, change: currents.reduce((sum, each, k) => sum + each * added[k], 0) }];
    });
    return moves.toSorted((a, b) => a.change - b.change);
  }

  /** The branches of a tie's loop, with their currents all taken the same way round it. */
  private around(tie: number): { branch: number; link: BackboneLink; currents: Currents }[] {
    const { from, to } = this.space.network;
    const { parent, feeder, depth, position } = this.forest;
    const ends = [from[tie], to[tie]];
    const steps: [branch: number, sign: number][] = [[tie, 0]];
    if (ends.some((bus) => position[bus] < 0)) return [];
    while (ends[0] !== ends[1] && depth[ends[0]] + depth[ends[1]] > 0) {
      const side = depth[ends[0]] >= depth[ends[1]] ? 0 : 1;
      const bus = ends[side];
      steps.push([feeder[bus], (to[feeder[bus]] === bus) === (side === 0) ? 1 : -1]);
      ends[side] = parent[bus];
    }
    return steps.flatMap(([branch, sign]) => {
      const [link, currents] = [this.backbone.get(branch), this.currents.get(branch)];
      return link && currents ? [{ branch, link, currents: currents.map((each) => sign * each) }] : [];
    });
  }
}

/** Adds to `sums` a 3 by 3 matrix times each three of the currents. */
function addProduct(sums: Float64Array, matrix: Float64Array, currents: Currents): Float64Array {
  for (let at = 0; at < currents.length; at += 3)
    for (let k = 0; k < 9; k++) sums[at + Math.floor(k / 3)] += matrix[k] * currents[at + (k % 3)];
  return sums;
}

function phasesOf(currents: Currents): number {
  const squares = [0, 0, 0];
  for (const [k, each] of currents.entries()) squares[k % 3] += each * each;
  const least = Math.max(IDLE ** 2 * Math.max(...squares), 1e-12);
  return squares.reduce((phases, square, p) => (square > least ? phases | (1 << p) : phases), 0);
}
