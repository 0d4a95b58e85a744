import type { BusPower, Case } from '../../model/case';
import { PhaseAdmittance } from './admittance';
import { type ControlState, controlsInFile } from './control-state';
import { ControlRounds } from './controls';
import { loadNodesOf, type PhaseDemand, phaseDemand } from './demand';
import { gridOf, type PhaseGrid } from './grid';
import { CurrentInjection } from './injection';
import { LAST_PHASE, LiveSearch } from './live';
import { type LossParts, type NodePhasor, type PhaseBranchFlow, PhaseMeter } from './meter';
import type { PhaseNodes } from './nodes';
import { type NortonSource, nortonSources, sourcePower } from './sources';

export type { ControlState, PhaseDemand };

const MOST_CONTROL_ROUNDS = 200;

/** A solved state. Its arrays and `branchFlow` are valid until the next `setState` or solve. */
export interface PhasePoint {
  /** Volts to ground by node, and 0 where it is dark. A neutral needs only a live node at its bus. */
  readonly re: Float64Array;
  readonly im: Float64Array;
  /** By node: it has a path to a source. */
  readonly live: Uint8Array;
  readonly lossKw: number;
  readonly lossParts: LossParts;
  readonly controls: ControlState;
  /** The controls never came to rest, and stand where they began to repeat themselves. */
  readonly hunting: boolean;
  /** By source of the circuit. */
  readonly sources: readonly { readonly pKw: number; readonly qKvar: number }[];
  readonly iterations: number;
  branchFlow(e: number): PhaseBranchFlow;
  /** The currents that enter a branch at its `to` end. */
  phasorsAtTo(e: number): NodePhasor[];
}

/** The unbalanced power flow of a case with a circuit. A solution does not depend on what was solved before it. */
export class PhaseFlow {
  readonly nodes: PhaseNodes;
  /** By node: a phase conductor of some load. */
  readonly loadNodes: Uint8Array;
  readonly fileControls: ControlState;
  private readonly grid: PhaseGrid;
  private readonly neutrals: readonly number[];
  private readonly admittance: PhaseAdmittance;
  private readonly search: LiveSearch;
  private readonly meter: PhaseMeter;
  private readonly sources: readonly NortonSource[];
  private readonly injections = new WeakMap<PhaseDemand, CurrentInjection>();
  /** By row and then ground, with what dark nodes pick up. */
  private readonly voltages: Float64Array;
  private readonly byNode: Pick<PhasePoint, 're' | 'im' | 'live'>;

  /** It starts in today's state. */
  constructor(private readonly source: Case) {
    if (!source.circuit) throw new TypeError('PhaseFlow needs a case with a circuit.');
    const grid = (this.grid = gridOf(source, source.circuit));
    const { count } = (this.nodes = grid.nodes);
    const today = new Uint8Array(source.branches.map(({ closed }) => (closed ? 1 : 0)));
    this.loadNodes = loadNodesOf(grid);
    this.neutrals = [...grid.nodes.number.keys()].filter(
      (node) => grid.nodes.number[node] > LAST_PHASE && !this.loadNodes[node],
    );
    this.fileControls = controlsInFile(source.circuit);
    this.admittance = new PhaseAdmittance(grid, today, this.fileControls);
    this.search = new LiveSearch(grid);
    this.search.run(this.admittance.conducts);
    this.voltages = new Float64Array(2 * (count + 1));
    this.meter = new PhaseMeter(this.admittance, source.buses, this.voltages);
    this.sources = nortonSources(grid, source.buses);
    this.byNode = { re: new Float64Array(count), im: new Float64Array(count), live: new Uint8Array(count) };
  }

  /** `powers` is by bus, and `step` a point of the shapes, counted from 1. Keep the result: a new one is factorised anew. */
  demand(powers: readonly BusPower[], step?: number): PhaseDemand {
    return phaseDemand(this.grid, powers, step);
  }

  /** By branch of the case. The state may be radial or meshed, and may leave parts dark. */
  setState(closed: Uint8Array): this {
    if (this.admittance.setState(closed)) this.search.run(this.admittance.conducts);
    return this;
  }

  /** Whether a node has a path to a source in this state, which takes no solution to tell. */
  isLive(node: number): boolean {
    return this.search.live[this.grid.rowOf[node]] === 1;
  }

  /** With the controls held. Null if it does not converge. */
  solve(demand: PhaseDemand, controls: ControlState): PhasePoint | null {
    return this.converge(demand, controls, false) ? this.point(demand, controls, false) : null;
  }

  /** Lets the controls act, starting at `from`, until they rest. */
  settle(demand: PhaseDemand, from: ControlState): PhasePoint | null {
    const rounds = new ControlRounds(this.grid, this.meter, this.search.live, demand.hour);
    const seen = new Set([rounds.signature(from)]);
    // Rough solutions lead the controls from round to round. Only a full one can end the settling.
    for (let controls = from, rough = false; this.converge(demand, controls, rough);) {
      const next = rounds.next(controls);
      if (!next && !rough) return this.point(demand, controls, false);
      rough = next !== null;
      if (!next) continue;
      const signature = rounds.signature(next);
      if (seen.has(signature) || seen.size === MOST_CONTROL_ROUNDS) {
        return this.converge(demand, next, false) ? this.point(demand, next, true) : null;
      }
      seen.add(signature);
      controls = next;
    }
    return null;
  }

  private converge(demand: PhaseDemand, controls: ControlState, rough: boolean): boolean {
    this.admittance.prepare(demand, controls);
    const injection = this.injectionOf(demand);
    return injection[rough ? 'follow' : 'run'](this.admittance.factor, this.search.live, this.voltages);
  }

  private injectionOf(demand: PhaseDemand): CurrentInjection {
    const injection =
      this.injections.get(demand) ?? new CurrentInjection(demand, this.sources, this.nodes.count);
    this.injections.set(demand, injection);
    return injection;
  }

  private sortByNode(): void {
    const { voltages } = this;
    const { re, im, live } = this.byNode;
    const { rowOf } = this.grid;
    const liveRows = this.search.live;
    for (let node = 0; node < live.length; node++) {
      const row = rowOf[node];
      live[node] = liveRows[row];
      re[node] = live[node] ? voltages[2 * row] : 0;
      im[node] = live[node] ? voltages[2 * row + 1] : 0;
    }
  }

  /** No conductor joins a neutral wire or a floating star point to a source, yet its voltage is real. */
  private readNeutrals(): void {
    const { re, im, live } = this.byNode;
    const { bus, first } = this.nodes;
    for (const node of this.neutrals) {
      if (live.subarray(first[bus[node]], first[bus[node] + 1]).includes(1))
        [re[node], im[node]] = this.meter.voltageAt(this.grid.rowOf[node]);
    }
  }

  private point(demand: PhaseDemand, controls: ControlState, hunting: boolean): PhasePoint | null {
    const { voltages, meter } = this;
    this.sortByNode();
    this.readNeutrals();
    const lossParts = meter.lossParts();
    const lossKw = lossParts.mediumVoltageKw + lossParts.transformerKw + lossParts.lowVoltageKw;
    if (!Number.isFinite(lossKw)) return null;
    return {
      ...this.byNode,
      lossKw,
      lossParts,
      controls,
      hunting,
      sources: this.sources.map((source) => sourcePower(source, voltages)),
      iterations: this.injectionOf(demand).iterations,
      phasorsAtTo: (e) => meter.phasorsInto(e, this.source.branches[e].to),
      branchFlow: (e) => meter.branchFlow(e, this.source.branches[e]),
    };
  }
}
