/**
 * Branch and cut on the linear master, with buses that may stay dark: first for the least weight left dark, and then,
 * at that weight, for the fewest switchings. Each state that it arrives at goes to the slave, and is then cut off
 * together with all that share its failing.
 */
import { combine, rowOf, variable } from '../../lp/linear';
import type { Term } from '../../lp/linear';
import type { Row, Solver } from '../../lp/solver';
import type { Decision } from '../../model/decision';
import { Forest } from '../../topology/forest';
import { Relaxation } from '../benders/masters/relaxation';
import type { Relaxed } from '../benders/masters/relaxation';
import { NodeQueue } from '../benders/tree/node-queue';
import { RestoreFlows } from './flows';
import { RestoreModes } from './modes';
import type { Searching } from './passes';
import { breachRemedies, loopRemedies } from './remedies';

const [ROOT_ROUNDS, NODE_ROUNDS] = [25, 4];
/** No solve may take longer, so that the search can be stopped. */
const [LEAST_SECONDS, MOST_SECONDS] = [0.01, 2];
const WHOLE = 1e-6;

/** What one tree makes least, and the value from which on a state is of no interest. */
interface MasterAim {
  readonly cost: readonly Term[];
  readonly unit: number;
  readonly rows: readonly Row[];
  cutoff(): number;
  /** Hears each rise of the tree's lower bound. */
  bounded?(least: number): void;
}

export function* branchAndCut(searching: Searching, solver: Solver): Generator<void, void> {
  const { blackout, judge } = searching;
  const { weights, tie, step, start, maxSwitchings } = blackout;
  const modes = new RestoreModes(blackout);
  const unit = weights.reduce((sum, weight) => sum + weight) / 100 || 1;
  const dark = [...weights.keys()]
    .filter((i) => weights[i] > 0)
    .map((i): Term => [weights[i], variable(modes.darkMode[i])]);
  const switchings = modes.changes(start, start.closed.keys());
  const rows = maxSwitchings < Infinity ? [rowOf(switchings, -Infinity, maxSwitchings)] : [];
  const bestDark = (): number => judge.best?.dark ?? Infinity;
  yield* new MasterTree(searching, modes, solver, {
    cost: dark,
    unit,
    rows,
    cutoff: () => bestDark() - Math.max(tie, step - tie),
    bounded: (least) => (searching.floor = Math.max(searching.floor, Math.min(least, bestDark()))),
  }).search();
  if (!judge.best) return;
  // States with as many switchings as the best stay of interest, since one of them may lose less.
  yield* new MasterTree(searching, modes, solver, {
    cost: switchings,
    unit: 1,
    rows: [...rows, rowOf(dark, -Infinity, bestDark() + tie, unit)],
    cutoff: () => (judge.best?.switchings ?? Infinity) + 0.5,
  }).search();
}

class MasterTree {
  private readonly searching: Searching;
  private readonly modes: RestoreModes;
  private readonly aim: MasterAim;
  private readonly flows: RestoreFlows;
  private readonly forest: Forest;
  private readonly relaxation: Relaxation;

  constructor(searching: Searching, modes: RestoreModes, solver: Solver, aim: MasterAim) {
    const flows = new RestoreFlows(searching.blackout, modes, searching.judge.critical);
    const costs = new Float64Array(modes.count);
    const { columns, values } = combine(aim.cost);
    for (const [k, mode] of columns.entries()) costs[mode] = values[k] / aim.unit;
    this.searching = searching;
    this.modes = modes;
    this.aim = aim;
    this.flows = flows;
    this.forest = new Forest(searching.blackout.network);
    this.relaxation = new Relaxation(solver, {
      modeCount: modes.count,
      columns: [...Array.from(costs, (cost) => ({ cost, lower: 0, upper: 1 })), ...flows.columns],
      rows: [...modes.rows, ...flows.rows, ...aim.rows],
      unitKw: aim.unit,
      offsetKw: 0,
      owned: (mode) => flows.owned.get(mode) ?? [],
      idleSolves: 20,
    });
  }

  /** It dives from the waiting node with the least bound. */
  *search(): Generator<void, void> {
    const queue = new NodeQueue();
    let next: Uint8Array | null = new Uint8Array(this.modes.count).fill(1);
    let bound = 0;
    try {
      for (let rounds = ROOT_ROUNDS; ; rounds = NODE_ROUNDS) {
        if (!next) {
          const node = queue.pop();
          if (!node || node.boundKw >= this.aim.cutoff()) return this.aim.bounded?.(Infinity);
          [next, bound] = [node.allowed, node.boundKw];
          if (node.warmStart) this.relaxation.resume(node.warmStart);
        }
        const allowed: Uint8Array = next;
        const relaxed: Relaxed | 'empty' | 'failed' =
          bound >= this.aim.cutoff() ? 'empty' : yield* this.solve(allowed, rounds);
        if (typeof relaxed !== 'string') bound = Math.max(bound, relaxed.boundKw);
        const children: Uint8Array[] =
          relaxed === 'empty' ? [] : this.split(allowed, relaxed === 'failed' ? null : relaxed);
        next = children.shift() ?? null;
        const warmStart = next && typeof relaxed !== 'string' ? this.relaxation.warmStart() : undefined;
        for (const child of children) queue.push({ allowed: child, boundKw: bound, warmStart });
        this.aim.bounded?.(Math.min(queue.leastKw, next ? bound : Infinity));
      }
    } finally {
      this.relaxation.dispose();
    }
  }

  private *solve(allowed: Uint8Array, rounds: number): Generator<void, Relaxed | 'empty' | 'failed'> {
    const { relaxation } = this;
    relaxation.restrict(allowed);
    for (let round = 1; ; round++) {
      yield;
      const seconds = Math.max(LEAST_SECONDS, Math.min(MOST_SECONDS, this.searching.clock.secondsLeft));
      const relaxed = relaxation.solve(this.aim.cutoff(), seconds);
      if (typeof relaxed === 'string') return relaxed;
      const { state, isWhole } = this.modes.stateAt(relaxed.y);
      const exclusions = isWhole ? this.exclude(state) : [];
      if (round >= rounds || relaxation.add([...exclusions, ...this.flows.cutsAt(relaxed.y)]) === 0)
        return relaxed;
    }
  }

  /** Settles a state, and gives the rows that cut it off. */
  private exclude(state: Decision): Row[] {
    const { blackout, judge } = this.searching;
    const { network, kept } = blackout;
    const { forest, modes } = this;
    const change = (branches: readonly number[]): Row => rowOf(modes.changes(state, branches), 1, Infinity);
    if (forest.walk(state.closed).links.length > 0) return [change(loopRemedies(forest, network, kept))];
    const dark = forest.unfed().filter((i) => blackout.reachable[i] && !modes.folded[i]);
    // Whatever the verdict, a state that differs only in the dark is the same state.
    const failing = judge.try(state) ?? { bus: network.sources[0], extent: 'network' };
    const stranded = dark.filter((i) => kept[i]).slice(0, 1);
    return [
      change(breachRemedies(forest, network, state, failing)),
      ...stranded.map((i) => modes.supplyRow([i, ...dark.filter((other) => other !== i)])),
    ];
  }

  /** Two nodes that part a node's states between them, the likelier first. None where it has only one, which is then settled. */
  private split(given: Uint8Array, relaxed: Relaxed | null): Uint8Array[] {
    const { modes } = this;
    const room = relaxed ? this.aim.cutoff() - relaxed.boundKw : Infinity;
    const allowed = given.map((on, mode) => (on && !(relaxed && relaxed.reducedKw(mode) >= room) ? 1 : 0));
    const left = (group: readonly number[]): number[] => group.filter((mode) => allowed[mode]);
    if (modes.groups.some((group) => left(group).length === 0)) return [];
    const choices = modes.of.map((own) => own.filter(({ mode }) => allowed[mode]));
    const open = choices.find((own) => own.some(({ setting }) => setting !== own[0].setting));
    if (!open) {
      this.exclude(modes.stateAt(allowed).state);
      return [];
    }
    const chosen = (relaxed && this.fractional(relaxed.y, allowed)) ?? open[0].mode;
    const [taken, refused] = [allowed.slice(), allowed.with(chosen, 0)];
    for (const group of modes.groups)
      if (group.includes(chosen)) for (const mode of group) taken[mode] &= Number(mode === chosen);
    return (relaxed?.y[chosen] ?? 1) >= 0.5 ? [taken, refused] : [refused, taken];
  }

  /** The fractional arc that carries most, since the voltages beyond it are loose until it is whole; else any fractional mode. */
  private fractional(point: Float64Array, allowed: Uint8Array): number | null {
    const { modes } = this;
    const doubt = (mode: number): number => {
      const share = allowed[mode] ? Math.min(point[mode], 1 - point[mode]) : 0;
      const hasRival = (group: number[]): boolean =>
        group.includes(mode) && group.some((other) => other !== mode && allowed[other]);
      return share > WHOLE && modes.groups.some(hasRival) ? share : 0;
    };
    let [chosen, highest] = [-1, 0];
    for (const arc of modes.arcs) {
      const score = doubt(arc.mode) * (0.01 + this.flows.carried(arc, point) ** 2);
      if (score > highest) [chosen, highest] = [arc.mode, score];
    }
    if (chosen < 0) chosen = allowed.findIndex((_, mode) => doubt(mode) > 0);
    return chosen < 0 ? null : chosen;
  }
}
