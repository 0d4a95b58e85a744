import { PARTINGS } from './case';
import type { Topology } from './case';
import { decisionOf, PARTED } from './decision';
import type { Decision } from './decision';
import { refuse, refuseAll } from './faults';
import type { Closed, Network } from './network';
import { splitEnd } from './state';
import type { SwitchState } from './state';

/** The indices of the buses or branches named in the option `field`. */
export function indicesOf(
  network: Network,
  entity: 'bus' | 'branch',
  ids: readonly string[],
  field: string,
): number[] {
  const index = entity === 'bus' ? network.busIndex : network.branchIndex;
  refuseAll(
    ids.filter((id) => !index.has(id)).map((id) => ({ code: 'unknown-id', entity, id, place: { field } })),
  );
  return ids.map((id) => index.get(id) ?? -1);
}

/**
 * Reads a list of open branches, each an id or `id@end`. `unsettled` are the branches that are closed today and
 * may part at either end, for which no end is given.
 */
export function readState(
  network: Network,
  open: Topology,
  field: string = 'open',
): { decision: Decision; unsettled: number[] } {
  const items = open.map((item) => splitEnd(item, (id) => network.branchIndex.has(id)));
  const indices = indicesOf(
    network,
    'branch',
    items.map(({ id }) => id),
    field,
  );
  const closed = new Uint8Array(network.branchCount).fill(1);
  const parted = network.parted.slice();
  const settled = new Set<number>();
  for (const [k, { id, parting }] of items.entries()) {
    const e = indices[k];
    closed[e] = 0;
    if (!parting) continue;
    const { openEnd } = network.case.branches[e];
    if (openEnd !== 'any' && openEnd !== parting)
      refuse({ code: 'no-such-end', branch: id, openEnd, place: { field } });
    parted[e] = settled.has(e) && parted[e] !== PARTED[parting] ? PARTED.both : PARTED[parting];
    settled.add(e);
  }
  const unsettled = [...new Set(indices)].filter(
    (e) => network.today[e] && network.case.branches[e].openEnd === 'any' && !settled.has(e),
  );
  return { decision: { ...decisionOf(network, closed), parted }, unsettled };
}

export function closedOf(network: Network, open: Topology, field: string = 'open'): Closed {
  return readState(network, open, field).decision.closed;
}

/** The indices of the open branches. */
export function openIndices(closed: Closed): number[] {
  const open: number[] = [];
  for (let e = 0; e < closed.length; e++) if (!closed[e]) open.push(e);
  return open;
}

export function openOf(network: Network, closed: Closed): Topology {
  return branchIds(network, openIndices(closed));
}

export function stateOf(network: Network, { closed, parted }: Decision): SwitchState {
  const { branches } = network.case;
  const open = openIndices(closed);
  const ends = open
    .filter((e) => branches[e].openEnd === 'any')
    .map((e) => [branches[e].id, PARTINGS[parted[e]]]);
  return { open: branchIds(network, open), ...(ends.length > 0 && { openEnds: Object.fromEntries(ends) }) };
}

export function branchIds(network: Network, indices: readonly number[]): string[] {
  return indices.map((e) => network.case.branches[e].id);
}

export function busIds(network: Network, indices: readonly number[]): string[] {
  return indices.map((i) => network.case.buses[i].id);
}
