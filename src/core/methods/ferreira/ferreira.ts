import { decisionOf } from '../../model/decision';
import { refuse } from '../../model/faults';
import { BASE_KVA } from '../../model/per-unit';
import type { Closed } from '../../model/network';
import { violationOf } from '../../evaluation/limits/violations';
import { Slave } from '../../evaluation/slave/slave';
import type { FlowDetails } from '../../powerflow/state';
import { costKw } from '../../evaluation/objective';
import type { Method } from '../../run/method';
import type { Verdict } from '../../run/proof';
import type { Problem } from '../../run/problem';
import type { Run } from '../../run/run';
import { allClosed } from '../../topology/freedom';
import { Descent } from '../exchange/descent';
import { sumParts } from '../switches/cut-terms';
import { checkStart, firstTopology, switchLoop } from '../switches/loop';
import type { Scheme } from '../switches/loop';
import { ferreiraWorking } from './cut';

const STOP_KW = 0.01;

/** What one scenario brings to a cut: a loss W, and the multipliers of a radial state. */
interface SolvedSlave extends Pick<FlowDetails, 'lambda' | 'mu'> {
  readonly lossKw: number;
  readonly feasible: boolean;
}

/** The method of Ferreira (2017), as published. Its cut is an estimate, so it proves nothing. */
export const ferreira: Method = { proves: false, robust: false, modelsLoss: true, check: checkStart, search };

function* search(run: Run): Generator<void, Verdict> {
  const end = yield* switchLoop(run, ferreiraScheme(run));
  return end === 'time-limit' ? end : 'estimate';
}

export function ferreiraScheme(run: Run): Scheme {
  const { problem } = run;
  const { network, space, loadings, combination } = problem;
  const slave = new Slave(network);
  const meshed = meshedFlows(slave, problem);
  const todayIsRadial = slave.forest.walk(network.today).radial;
  // Today's state stands in for a topology that fails; without one, the first that has a solution does.
  let standIn = todayIsRadial ? whole(priceScenarios(slave, problem, network.today)) : null;
  return {
    kind: 'estimate',
    free: todayIsRadial ? keepFeeders(problem) : space.free,
    alphas: 1,
    first: firstTopology(problem),
    variants: (closed) => new Descent(run).refine(closed),
    respond(closed, lowerKw) {
      run.evaluate(space.admit(decisionOf(network, closed)));
      const own = priceScenarios(slave, problem, closed);
      standIn ??= whole(own);
      const parts = standIn?.map((today, s) => {
        const solved = substitute(own[s], today);
        const working = ferreiraWorking(network, loadings[s].name, solved, meshed[s]);
        return { weight: costKw(combination, s, 1), lossKw: solved.lossKw, working };
      });
      const cut = parts && sumParts(closed, parts);
      const closes = cut !== undefined && cut.lossKw - lowerKw <= STOP_KW;
      return {
        lowerKw,
        upperKw: cut?.lossKw ?? null,
        met: closes && run.incumbents.best !== null,
        cuts: cut && !closes ? [cut] : [],
      };
    },
  };
}

function meshedFlows(slave: Slave, { network, space, loadings }: Problem): FlowDetails[] {
  slave.setTopology(decisionOf(network, allClosed(space)));
  return loadings.map((loading) =>
    slave.solve(loading) ? slave.details() : refuse({ code: 'meshed-unsolvable', scenario: loading.name }),
  );
}

/** The published master keeps closed every branch that leaves a source and is closed today. */
function keepFeeders({ network: { from, to, isSource, today }, space: { free } }: Problem): Uint8Array {
  return free.map((movable, e) => (today[e] && (isSource[from[e]] || isSource[to[e]]) ? 0 : movable));
}

function priceScenarios(
  slave: Slave,
  { network, loadings }: Problem,
  closed: Closed,
): (SolvedSlave | null)[] {
  slave.setTopology(decisionOf(network, closed));
  return loadings.map((loading) => {
    const point = slave.solve(loading);
    if (!point) return null;
    const { lambda, mu } = slave.details();
    return { lossKw: point.loss * BASE_KVA, lambda, mu, feasible: violationOf(network, point).largest === 0 };
  });
}

function whole(prices: (SolvedSlave | null)[]): SolvedSlave[] | null {
  return prices.every((price) => price !== null) ? prices : null;
}

/** A scenario that breaks a limit takes today's loss; one without a solution, today's multipliers too. */
function substitute(own: SolvedSlave | null, today: SolvedSlave): SolvedSlave {
  if (!own) return today;
  return own.feasible ? own : { ...own, lossKw: today.lossKw };
}
