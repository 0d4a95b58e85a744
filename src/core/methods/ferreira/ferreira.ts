import { refuse } from '../../model/faults';
import { BASE_KVA } from '../../model/network';
import type { Closed } from '../../model/network';
import { breachOf } from '../../powerflow/limits';
import { Slave } from '../../powerflow/slave';
import type { FlowDetails } from '../../powerflow/state';
import { costKw } from '../../robust/objective';
import type { Method, Verdict } from '../../run/method';
import type { Problem } from '../../run/problem';
import type { Run } from '../../run/run';
import { Forest } from '../../topology/forest';
import { allClosed } from '../../topology/freedom';
import type { Free } from '../../topology/freedom';
import { SwitchMaster } from '../switch-master';
import { ferreiraCut } from './cut';
import type { ScenarioPrice } from './cut';

const STOP_KW = 0.01;

type Solved = ScenarioPrice & { readonly feasible: boolean };

/** The method of Ferreira (2017), as published. Its cut is an estimate, so it proves nothing. */
export const ferreira: Method = { proves: false, robust: false, check, search };

function check({ network, start }: Problem): void {
  if (start && !new Forest(network).walk(start).radial)
    refuse({ code: 'start-not-radial', place: { field: 'start' } });
}

function* search(run: Run): Generator<void, Verdict> {
  const { problem } = run;
  const { network } = problem;
  const slave = new Slave(network);
  const meshed = meshedFlows(slave, problem);
  const todayIsRadial = slave.forest.walk(network.today).radial;
  const first = problem.start ?? (todayIsRadial ? network.today : null);
  // Today's state stands in for a topology that fails; without one, the first that has a solution does.
  let standIn = todayIsRadial ? whole(priceScenarios(slave, problem, network.today)) : null;

  const free = todayIsRadial ? keepFeeders(problem) : problem.free;
  const master = new SwitchMaster(run.context.solver, { ...problem, free });
  const propose = (): ReturnType<SwitchMaster['propose']> => master.propose(() => run.secondsLeft);
  try {
    let proposal = first ? { closed: first, alphaKw: 0 } : propose();
    for (; proposal; proposal = propose()) {
      if (proposal === 'time-limit') return proposal;
      const { closed, alphaKw } = proposal;
      run.evaluate(closed);
      const own = priceScenarios(slave, problem, closed);
      standIn ??= whole(own);
      const prices = standIn?.map((today, s) =>
        weighted(substitute(own[s], today), costKw(problem.objective, s, 1)),
      );
      const upperKw = prices?.reduce((sum, price) => sum + price.lossKw, 0) ?? null;
      run.record({ lowerKw: alphaKw, lowerKind: 'estimate', upperKw }, closed);

      const met = upperKw !== null && upperKw - alphaKw <= STOP_KW;
      if (met && run.best) break;
      if (prices && !met) master.addCut(ferreiraCut(network, closed, prices, meshed));
      else master.exclude(closed);
      yield;
    }
    return 'estimate';
  } finally {
    master.dispose();
  }
}

function meshedFlows(slave: Slave, { network, free, loadings }: Problem): FlowDetails[] {
  slave.setTopology(allClosed(network, free));
  return loadings.map((loading) =>
    slave.solve(loading) ? slave.details() : refuse({ code: 'meshed-unsolvable', scenario: loading.name }),
  );
}

/** The published master keeps closed every branch that leaves a source and is closed today. */
function keepFeeders({ network: { from, to, isSource, today }, free }: Problem): Free {
  return free.map((movable, e) => (today[e] && (isSource[from[e]] || isSource[to[e]]) ? 0 : movable));
}

function priceScenarios(slave: Slave, { network, loadings }: Problem, closed: Closed): (Solved | null)[] {
  slave.setTopology(closed);
  return loadings.map((loading) => {
    const point = slave.solve(loading);
    if (!point) return null;
    const { lambda, mu } = slave.details();
    return { lossKw: point.loss * BASE_KVA, lambda, mu, feasible: breachOf(network, point).worst === 0 };
  });
}

function whole(prices: (Solved | null)[]): Solved[] | null {
  return prices.every((price) => price !== null) ? prices : null;
}

function weighted({ lossKw, lambda, mu }: ScenarioPrice, weight: number): ScenarioPrice {
  return {
    lossKw: weight * lossKw,
    lambda: lambda.map((each) => weight * each),
    mu: mu.map((each) => weight * each),
  };
}

/** A scenario that breaks a limit takes today's loss; one without a solution, today's multipliers too. */
function substitute(own: Solved | null, today: ScenarioPrice): ScenarioPrice {
  if (!own) return today;
  return own.feasible ? own : { ...own, lossKw: today.lossKw };
}
