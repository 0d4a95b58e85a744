import type { Topology } from './case';
import { refuseAll } from './faults';
import type { Closed, Network } from './network';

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

export function closedOf(network: Network, open: Topology, field: string = 'open'): Closed {
  const closed = new Uint8Array(network.branchCount).fill(1);
  for (const e of indicesOf(network, 'branch', open, field)) closed[e] = 0;
  return closed;
}

/** The indices of the open branches. */
export function openIndices(closed: Closed): number[] {
  const open: number[] = [];
  for (let e = 0; e < closed.length; e++) if (!closed[e]) open.push(e);
  return open;
}

export function openOf(network: Network, closed: Closed): Topology {
  return branchIds(network, openIndices(closed.subarray(0, network.branchCount)));
}

export function branchIds(network: Network, indices: readonly number[]): string[] {
  return indices.map((e) => network.case.branches[e].id);
}

export function busIds(network: Network, indices: readonly number[]): string[] {
  return indices.map((i) => network.case.buses[i].id);
}
