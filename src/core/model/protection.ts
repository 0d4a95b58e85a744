import type { Case } from './case';

/** The ends of a branch at which a breaker or a fuse stands. */
export interface ProtectedEnds {
  readonly from: boolean;
  readonly to: boolean;
}

/**
 * Each branch's protection: its own, which is at `from`; a circuit's fuses, reclosers and relays, at the terminals that
 * they open; and the breaker that every branch has where it meets a source.
 */
export function protectionOf({ buses, branches, circuit }: Case): ProtectedEnds[] {
  const sources = new Set(buses.filter(({ source }) => source).map(({ id }) => id));
  const devices = { from: new Set<string>(), to: new Set<string>() };
  for (const { branch, end } of circuit?.protection ?? []) devices[end].add(branch);
  return branches.map(({ id, from, to, protection }) => ({
    from: protection !== undefined || sources.has(from) || devices.from.has(id),
    to: sources.has(to) || devices.to.has(id),
  }));
}
