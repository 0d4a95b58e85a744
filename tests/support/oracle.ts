/** The rules of a run, worked out again from the manual and the independent circuit solver. */
import { scenarioPowers } from '../../src/core/model/case';
import type { Branch, Case } from '../../src/core/model/case';
import type { SolveOptions } from '../../src/index';
import { fedBuses, solveCircuit } from './circuit';

export interface State {
  readonly open: readonly string[];
  readonly openEnds?: Record<string, string>;
}

const todayEnds = (branch: Branch) => (branch.openEnd === 'any' ? (branch.openAt ?? 'both') : branch.openEnd);

export class Oracle {
  readonly source: Case;
  readonly options: SolveOptions;
  readonly today: State;
  private readonly needed: string[];
  private readonly cases: Case[];
  private readonly todayFlows;

  constructor(given: Case, options: SolveOptions) {
    const kv = (id: string) => given.buses.find((bus) => bus.id === id)!.kv;
    const all = options.switchable === 'all';
    const ties = all
      ? (given.outOfService ?? []).map((line) => ({ ...line, closed: false, switchable: true }))
      : [];
    const branches = [...given.branches, ...ties].map((branch) => {
      const isLine = branch.tap === 1 && kv(branch.from) === kv(branch.to);
      return {
        ...branch,
        switchable: (branch.switchable || (all && isLine)) && !options.lock?.includes(branch.id),
      };
    });
    const source = { ...given, branches };
    const inScenario = (name: string) => {
      const powers = scenarioPowers(source, name);
      return { ...source, buses: source.buses.map((bus, i) => ({ ...bus, ...powers[i] })) };
    };
    const every = ['base', ...source.scenarios.map(({ name }) => name)].map(inScenario);
    this.source = source;
    this.options = options;
    this.cases = options.scenarios?.[0] === 'all' ? every : [every[0]];
    this.today = { open: branches.filter(({ closed }) => !closed).map(({ id }) => id) };
    const fed = fedBuses(source, this.today.open);
    const isLoaded = (i: number) =>
      every.some(
        ({ buses: { [i]: bus } }) =>
          bus.pKw || bus.qKvar || bus.genKw || bus.genKvar || bus.shuntKw || bus.shuntKvar,
      );
    this.needed = source.buses.filter(({ id }, i) => fed.has(id) || isLoaded(i)).map(({ id }) => id);
    this.todayFlows = this.cases.map((each) =>
      options.limits === 'no-worse' ? solveCircuit(each, this.today.open) : null,
    );
  }

  switched({ open, openEnds = {} }: State) {
    return this.source.branches.filter(
      (branch) =>
        open.includes(branch.id) === branch.closed ||
        (!branch.closed && (openEnds[branch.id] ?? todayEnds(branch)) !== todayEnds(branch)),
    );
  }

  /** Radial, within the locks and the cap, and with no switch closed or moved in the dark for nothing. */
  admits(state: State) {
    const { source, needed } = this;
    const fed = fedBuses(source, state.open);
    const feedsAll = (open: readonly string[]) => {
      const buses = fedBuses(source, open);
      return needed.every((id) => buses.has(id));
    };
    const live = source.branches.filter(({ id, from }) => !state.open.includes(id) && fed.has(from));
    const paths = new Set(
      live.map((each) => (each.switchable ? each.id : [each.from, each.to].toSorted().join(' '))),
    );
    const moved = this.switched(state);
    return (
      feedsAll(state.open) &&
      paths.size === fed.size - source.buses.filter((bus) => bus.source).length &&
      moved.length <= (this.options.maxSwitchings ?? Infinity) &&
      moved.every(
        ({ id, switchable, from, to }) =>
          switchable &&
          (fed.has(from) || fed.has(to)) &&
          (state.open.includes(id) || !feedsAll([...state.open, id])),
      )
    );
  }

  /** Each scenario's loss, and the largest excess over a limit. Null where the circuit solver finds no solution. */
  price({ open, openEnds }: State) {
    const { vMinPu, vMaxPu } = this.options;
    const excesses = [0];
    const lossesKw = [];
    for (const [s, each] of this.cases.entries()) {
      const [ours, today] = [solveCircuit(each, open, openEnds), this.todayFlows[s]];
      if (!ours || (this.options.limits === 'no-worse' && !today)) return null;
      lossesKw.push(ours.lossKw);
      const check = (value: number, was = NaN, least = -Infinity, most = Infinity, unit = 1) =>
        excesses.push(
          ((was < least ? was : least) - value) / unit || 0,
          (value - (was > most ? was : most)) / unit || 0,
        );
      for (const [i, bus] of each.buses.entries())
        if (!bus.source) check(ours.vPu[i], today?.vPu[i], vMinPu ?? bus.vMinPu, vMaxPu ?? bus.vMaxPu);
      for (const [k, bus] of each.buses.filter(({ source }) => source).entries()) {
        check(ours.sources[k][0], today?.sources[k][0], bus.pMinKw, bus.pMaxKw, 1000);
        check(ours.sources[k][1], today?.sources[k][1], bus.qMinKvar, bus.qMaxKvar, 1000);
      }
      for (const [id, share] of ours.loading) check(share, today?.loading.get(id), -Infinity, 1);
    }
    return { lossesKw, excess: Math.max(...excesses) };
  }

  /** Every state that it admits, by trying each setting of each switch. */
  *states(): Generator<State> {
    const movable = this.source.branches.filter(({ switchable }) => switchable);
    for (let mask = 0; mask < 2 ** movable.length; mask++) {
      const opened = this.source.branches.filter((branch) =>
        branch.switchable ? (mask >> movable.indexOf(branch)) & 1 : !branch.closed,
      );
      const open = opened.map(({ id }) => id);
      if (!this.admits({ open })) continue;
      const endings = opened
        .filter(({ openEnd, bUs, gUs }) => openEnd === 'any' && (bUs || gUs))
        .reduce(
          (heads, { id }) =>
            heads.flatMap((head) => ['from', 'to', 'both'].map((end) => ({ ...head, [id]: end }))),
          [{}],
        );
      yield* endings.map((openEnds) => ({ open, openEnds })).filter((state) => this.admits(state));
    }
  }
}
