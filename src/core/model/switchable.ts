import type { Branch, Case } from './case';

/** `file`: the branches that the case marks as switchable. `all`: every line as well. */
export const SWITCHABLE_CHOICES = ['file', 'all'] as const;
export type Switchable = (typeof SWITCHABLE_CHOICES)[number];

const widened = new WeakMap<Case, Case>();

/** Tells a case's lines from its transformers and other branches. */
export function lineTest({ buses }: Case): (branch: Branch) => boolean {
  const kvOf = new Map(buses.map(({ id, kv }) => [id, kv]));
  return ({ line, tap, from, to }) => line ?? (tap === 1 && kvOf.get(from) === kvOf.get(to));
}

/** The case in which every line may move, and the lines that are out of service are ties. */
export function withAllSwitchable(source: Case): Case {
  const known = widened.get(source);
  if (known) return known;
  const { outOfService = [], ...rest } = source;
  const isLine = lineTest(source);
  const branches = [
    ...source.branches.map((branch) => (isLine(branch) ? { ...branch, switchable: true } : branch)),
    ...outOfService.map((branch) => ({ ...branch, closed: false, switchable: true })),
  ];
  const result = { ...rest, branches };
  widened.set(source, result);
  return result;
}
