import { BASE_SCENARIO, scenarioNames, scenarioPowers } from './case';
import type { BusPower, Case } from './case';
import { refuseAll } from './faults';
import { loosest } from './limits';
import type { OperatingLimits } from './limits';
import { BASE_KVA } from './per-unit';
import { LoadMix, MixedLoading } from './step-loading';
import { stepName, timelineOf } from './timeline';

/** One scenario in per unit: load less generation at every bus. */
export interface Loading {
  readonly name: string;
  readonly p: Float64Array;
  readonly q: Float64Array;
  /** The share of its size that a placed generator gives. */
  readonly output: number;
  /** Where this scenario has limits of its own, none of them tighter than the network's. */
  readonly limits?: OperatingLimits;
  /** Where it is one of a case's steps: which, and how long it lasts. */
  readonly step?: number;
  readonly hours?: number;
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

/** A scenario at each of some steps. A circuit's shapes are for its pricer to apply. */
export function stepLoadings(source: Case, scenario: string, steps: readonly number[]): MixedLoading[] {
  const mix = new LoadMix(source, scenario);
  const hoursOf = timelineOf(source)?.hoursOf;
  return steps.map((step) => {
    const factorOf = (shape: number): number => mix.shapes[shape][step - 1];
    return new MixedLoading({ name: stepName(step), output: 1, step, hours: hoursOf?.(step), mix, factorOf });
  });
}

/** A loading with another output or other limits. A step asks for its limits whenever it needs them, and keeps none. */
export function amended(
  loading: Loading,
  {
    output = loading.output,
    limitsOf,
  }: { readonly output?: number; readonly limitsOf?: () => OperatingLimits },
): Loading {
  return loading instanceof MixedLoading
    ? loading.with({ output, limitsOf: limitsOf ?? loading.limitsOf })
    : { ...loading, output, limits: limitsOf?.() ?? loading.limits };
}

/** The weighted mean of some loadings. Each of its limits is the loosest of theirs, so a point that is feasible in any keeps it. */
export function meanLoading(loadings: readonly Loading[], weights?: readonly number[]): Loading {
  if (loadings.length === 1) return loadings[0];
  const total = weights?.reduce((sum, weight) => sum + weight) ?? loadings.length;
  const mean = <Each>(all: readonly Each[], pick: (each: Each) => number): number =>
    all.reduce((sum, each, s) => sum + (weights?.[s] ?? 1) * pick(each), 0) / total;
  const shared = { name: 'mean', output: mean(loadings, ({ output }) => output) };
  const limits = loosestOf(loadings);
  if (loadings.every((loading) => loading instanceof MixedLoading)) {
    const [{ mix }] = loadings;
    const factors = mix.shapes.map((_, shape) => mean(loadings, ({ factorOf }) => factorOf(shape)));
    return new MixedLoading({
      ...shared,
      mix,
      factorOf: (shape) => factors[shape],
      limitsOf: limits && (() => limits),
    });
  }
  const side = (name: 'p' | 'q'): Float64Array =>
    loadings[0][name].map((_, i) => mean(loadings, (loading) => loading[name][i]));
  return { ...shared, p: side('p'), q: side('q'), limits };
}

/** Undefined where none has limits of its own. */
export function loosestOf(loadings: readonly Loading[]): OperatingLimits | undefined {
  return loadings.reduce<OperatingLimits | undefined>(
    (kept, { limits }) => (kept && limits ? loosest([kept, limits]) : (kept ?? limits)),
    undefined,
  );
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
