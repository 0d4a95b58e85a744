import { useEffect, useState } from 'react';
import type { Case } from '../core/model/case';
import type { SolveResult } from '../core/run/result';
import { startRun } from '../worker/client';
import type { CaseRun, RunOptions } from './runs';

/** Today's topology over a run's budget set. */
export interface TodayWorst {
  /** Null where it is not radial, or where some point has no power flow. */
  readonly lossKw: number | null;
  /** Whether it is proven that no point loses more. */
  readonly exact: boolean;
  readonly breaksLimit: boolean;
}

const UNKNOWN: TodayWorst = { lossKw: null, exact: false, breaksLimit: false };
const NO_SOURCE_LIMITS = { pMinKw: undefined, pMaxKw: undefined, qMinKvar: undefined, qMaxKvar: undefined };

function withoutLimits(source: Case): Case {
  return {
    ...source,
    buses: source.buses.map((bus) => ({ ...bus, ...NO_SOURCE_LIMITS, vMinPu: 0.3, vMaxPu: 2 })),
    branches: source.branches.map((branch) => ({
      ...branch,
      maxA: undefined,
      maxFromA: undefined,
      maxKva: undefined,
    })),
  };
}

async function todayWorst(source: Case, options: RunOptions, signal: AbortSignal): Promise<TodayWorst> {
  const { scenarios, deviation, budget, lock, step } = options;
  function price(priced: Case): Promise<SolveResult> {
    const { done, stop } = startRun(priced, { scenarios, deviation, budget, lock, step, maxSwitchings: 0 });
    signal.addEventListener('abort', stop);
    return done;
  }
  const limited = await price(source);
  // A search ends at the first point that breaks a limit, which need not be the one that loses most.
  const breaksLimit = limited.open === null && limited.closest !== null && !signal.aborted;
  const { objectiveKw, status } = breaksLimit ? await price(withoutLimits(source)) : limited;
  return { lossKw: objectiveKw, exact: status === 'optimal', breaksLimit };
}

const known = new WeakMap<RunOptions, TodayWorst>();

/** Null until it is known. The search waits for the run to end, so as not to slow it. */
export function useTodayWorst({ case: source, options, running }: CaseRun): TodayWorst | null {
  const [, setFound] = useState<TodayWorst | null>(null);
  useEffect(() => {
    if (running || options.budget === undefined || known.has(options)) return undefined;
    const leaving = new AbortController();
    const keep = (found: TodayWorst): void => {
      if (leaving.signal.aborted) return;
      known.set(options, found);
      setFound(found);
    };
    todayWorst(source, options, leaving.signal).then(keep, () => keep(UNKNOWN));
    return () => leaving.abort();
  }, [source, options, running]);
  return known.get(options) ?? null;
}
