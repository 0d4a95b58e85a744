import { BASE_SCENARIO, scenarioNames, scenarioPowers } from './case';
import type { BusPower, Case } from './case';
import { refuseAll } from './faults';
import { loosest } from './limits';
import type { OperatingLimits } from './limits';
import { BASE_KVA } from './per-unit';

/** One scenario in per unit: load less generation at every bus. */
export interface Loading {
  readonly name: string;
  readonly p: Float64Array;
  readonly q: Float64Array;
  /** The share of its size that a placed generator gives. */
  readonly output: number;
  /** Where this scenario has limits of its own, none of them tighter than the network's. */
  readonly limits?: OperatingLimits;
}

function loadingOf(name: string, powers: readonly BusPower[]): Loading {
  return {
    name,
    output: 1,
    p: new Float64Array(powers.map((power) => (power.pKw - power.genKw) / BASE_KVA)),
    q: new Float64Array(powers.map((power) => (power.qKvar - power.genKvar) / BASE_KVA)),
  };
}

export function compileLoading(source: Case, name: string = BASE_SCENARIO): Loading {
  return loadingOf(name, scenarioPowers(source, name));
}

/** The weighted mean of some loadings. Each of its limits is the loosest of theirs, so a point that is feasible in any keeps it. */
export function meanLoading(loadings: readonly Loading[], weights?: readonly number[]): Loading {
  if (loadings.length === 1) return loadings[0];
  const total = weights?.reduce((sum, weight) => sum + weight) ?? loadings.length;
  const mean = (pick: (loading: Loading) => number): number =>
    loadings.reduce((sum, loading, s) => sum + (weights?.[s] ?? 1) * pick(loading), 0) / total;
  const side = (name: 'p' | 'q'): Float64Array =>
    loadings[0][name].map((_, i) => mean((loading) => loading[name][i]));
  const own = loadings.flatMap(({ limits }) => limits ?? []);
  const limits = own.length > 0 ? loosest(own) : undefined;
  return { name: 'mean', p: side('p'), q: side('q'), output: mean(({ output }) => output), limits };
}

/** The scenarios that names, patterns such as `h*`, or `all` stand for: in the order asked, each once. */
export function selectScenarios(source: Case, wanted: readonly string[] = [BASE_SCENARIO]): string[] {
  const names = scenarioNames(source);
  const known = new Set(names);
  const place = { field: 'scenarios' };
  const matches = wanted.map((item) => {
    if (known.has(item)) return [item];
    return item === 'all' ? names : names.filter((name) => matchesPattern(name, item));
  });
  refuseAll(wanted.length === 0 ? [{ code: 'no-scenarios', place }] : []);
  refuseAll(
    wanted
      .filter((_, index) => matches[index].length === 0)
      .map((id) => ({ code: 'unknown-id', entity: 'scenario', id, place })),
  );
  return [...new Set(matches.flat())];
}

function matchesPattern(name: string, pattern: string): boolean {
  const [head, ...middle] = pattern.split('*');
  const tail = middle.pop();
  if (tail === undefined || !name.startsWith(head)) return false;
  let at = head.length;
  for (const piece of middle) {
    at = name.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return name.length - tail.length >= at && name.endsWith(tail);
}
