import type { LpFile } from '../../lp/file';
import { refuse } from '../../model/faults';
import { PARTINGS } from '../../model/case';
import type { SwitchSpace } from '../../topology/space';
import type { Problem } from '../../run/problem';
import { coneBaseKva, rebased } from './base';
import { mayIsland } from './bounds';
import { addFlows } from './flows';
import type { Arc, Switch } from './flows';
import { ModelBuilder } from './builder';
import type { RowEntry } from './builder';

/**
 * The whole problem as one mixed-integer second-order cone model, with the weighted loss in kW as its objective. Names
 * count buses, branches and scenarios from 1 in the problem's order, and never hold a user's id.
 */
export function coneModel(given: Problem): Omit<LpFile, 'comments'> & { readonly baseKva: number } {
  if (given.space.darkens) refuse({ code: 'cannot-export-spare' });
  const baseKva = coneBaseKva(given);
  const problem = rebased(given, baseKva);
  const { network, space, loadings } = problem;
  const weights = coneWeights(problem);
  const builder = new ModelBuilder();
  const switches = Array.from(network.today, (_, e) => addSwitch(builder, problem, e));
  const arcs = switches.flatMap((each) => each.arcs);
  addOneFeeder(builder, space, arcs);
  addSwitchingLimit(builder, problem, switches);
  const usable = switches.flatMap((each, e) => (each.arcs.length > 0 ? [e] : []));
  if (mayIsland(network, loadings, usable)) addReach(builder, space, arcs);
  for (const [s, loading] of loadings.entries())
    addFlows(builder, { ...network, ...loading.limits }, space.reachable, switches, loading, {
      number: s + 1,
      weight: weights[s],
    });
  const columns = builder.columns.map((column) => ({ ...column, cost: column.cost * baseKva }));
  return { columns, rows: builder.rows, baseKva };
}

export function coneWeights({ combination }: Problem): readonly number[] {
  if (combination.kind !== 'sum') throw new RangeError('the cone model has only the objective sum');
  return combination.weights;
}

/** A branch is open, or feeds one of its ends; never a source. One that never carries power is as it must be. */
function addSwitch(builder: ModelBuilder, { network, space }: Problem, e: number): Switch {
  const { from, to, tap, isSource } = network;
  const { free, conducts, inert, partings } = space;
  const seen = 1 / tap[e] ** 2;
  const arcs = [
    { name: `${e + 1}f`, parent: from[e], child: to[e], alpha: seen, gamma: 1 },
    { name: `${e + 1}b`, parent: to[e], child: from[e], alpha: 1, gamma: seen },
  ]
    .filter(({ child }) => !isSource[child] && conducts[e])
    .map((arc) => Object.assign(arc, { y: builder.column(`y${arc.name}`, 0, 1, true) }));
  const open = builder.column(`open${e + 1}`, 0, Number(free[e] === 1 || !(conducts[e] || inert[e])));
  builder.row(`state${e + 1}`, [[1, open], ...arcs.map(({ y }): RowEntry => [1, y])], 1 - inert[e]);
  const choice = partings.get(e);
  if (!choice) return { open, arcs, ways: [{ parted: network.parted[e], on: open }] };
  const ways = choice.map((parted) => ({
    parted,
    on: builder.column(`at${e + 1}${PARTINGS[parted]}`, 0, 1, true),
  }));
  builder.row(`ends${e + 1}`, [[-1, open], ...ways.map(({ on }): RowEntry => [1, on])], 0);
  return { open, arcs, ways };
}

/** The buses that a branch must feed. */
function fedBuses({ network, reachable }: SwitchSpace): number[] {
  return [...reachable.keys()].filter((i) => reachable[i] && !network.isSource[i]);
}

function addOneFeeder(builder: ModelBuilder, space: SwitchSpace, arcs: readonly Arc[]): void {
  const feeders = Array.from(space.reachable, (): RowEntry[] => []);
  for (const { child, y } of arcs) feeders[child].push([1, y]);
  for (const i of fedBuses(space)) builder.row(`fed${i + 1}`, feeders[i], 1);
}

function addSwitchingLimit(
  builder: ModelBuilder,
  { network, maxSwitchings }: Problem,
  switches: readonly Switch[],
): void {
  const { today } = network;
  const openToday = today.filter((closed) => !closed).length;
  const changes = switches.map(({ open, ways: [usual] }, e): RowEntry =>
    today[e] ? [1, open] : [-1, usual.on],
  );
  builder.row('switchings', changes, -Infinity, maxSwitchings - openToday);
}

/** Every bus takes one unit of a made-up good that only the sources have. */
function addReach(builder: ModelBuilder, space: SwitchSpace, arcs: readonly Arc[]): void {
  const fed = fedBuses(space);
  const balances = Array.from(space.reachable, (): RowEntry[] => []);
  for (const { name, parent, child, y } of arcs) {
    const carried = builder.switched(`n${name}`, y, 1, fed.length);
    balances[child].push([1, carried]);
    balances[parent].push([-1, carried]);
  }
  for (const i of fed) builder.row(`reach${i + 1}`, balances[i], 1);
}
