import { decisionOf } from '../../model/decision';
import { openIndices } from '../../model/ids';
import { BASE_KVA } from '../../model/per-unit';
import type { Closed } from '../../model/network';
import { Slave } from '../../evaluation/slave/slave';
import { costKw } from '../../evaluation/objective';
import type { Method } from '../../run/method';
import type { Verdict } from '../../run/proof';
import { withinReach } from '../../run/problem';
import { statesOfTree } from '../../topology/trees';
import type { Run } from '../../run/run';
import { sumParts } from '../switches/cut-terms';
import type { CutPart } from '../switches/cut-terms';
import { checkStart, firstTopology, switchLoop } from '../switches/loop';
import type { ExplainedCut, Scheme } from '../switches/loop';
import { classicWorking } from './cut';

/** Generalised Benders decomposition on the switches alone: valid, and too weak for more than a small feeder. */
export const classic: Method = { proves: true, robust: false, modelsLoss: true, check: checkStart, search };

function* search(run: Run): Generator<void, Verdict> {
  const end = yield* switchLoop(run, classicScheme(run));
  if (end === 'time-limit') return end;
  const upperKw = run.incumbents.best?.objectiveKw ?? null;
  if (end === 'exhausted' && upperKw !== null) {
    run.record({ lowerKw: Math.min(upperKw, run.proof.unresolvedKw), lowerKind: 'proven', upperKw }, null);
  }
  return 'proven';
}

export function classicScheme(run: Run): Scheme {
  const { network, loadings, combination, space, multiCut } = run.problem;
  const { free } = space;
  const settled = new Set<string>();
  const slave = new Slave(network);
  const seen = new Set<string>();
  const cutsAt = (closed: Closed): ExplainedCut[] => {
    if (!space.isPlain) return [];
    slave.setTopology(decisionOf(network, closed));
    const parts: CutPart[] = [];
    for (const [s, loading] of loadings.entries()) {
      const point = slave.solve(loading);
      const working = point && classicWorking(slave, loading.name, free);
      if (!working) return [];
      parts.push({ weight: costKw(combination, s, 1), lossKw: point.loss * BASE_KVA, working });
    }
    return multiCut ? parts.map((part, s) => sumParts(closed, [part], s)) : [sumParts(closed, parts)];
  };
  let lowerKw = 0;
  return {
    kind: 'proven',
    free,
    alphas: multiCut ? loadings.length : 1,
    first: firstTopology(run.problem),
    *variants(closed) {
      for (const state of statesOfTree(space, closed, settled)) {
        if (withinReach(run.problem, state)) run.settle(state);
        yield;
      }
    },
    respond(closed, alphaKw) {
      // A topology that comes round again short of its loss does so by the solver's tolerances.
      const key = openIndices(closed).join();
      const isNew = !seen.has(key);
      seen.add(key);
      const { largestViolation } = run.settle(space.admit(decisionOf(network, closed)), alphaKw);
      const upperKw = run.incumbents.best?.objectiveKw ?? null;
      lowerKw = Math.min(Math.max(lowerKw, alphaKw), upperKw ?? Infinity, run.proof.unresolvedKw);
      const met = alphaKw >= run.proof.cutoffKw;
      return { lowerKw, upperKw, met, cuts: isNew && largestViolation === 0 && !met ? cutsAt(closed) : [] };
    },
  };
}
