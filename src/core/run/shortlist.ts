import type { Decision } from '../model/decision';
import { refuse } from '../model/faults';
import type { Loading } from '../model/loading';
import type { Network } from '../model/network';
import { checkNumber } from '../model/option-checks';
import { Forest } from '../topology/forest';
import { MOST_LISTED } from './options';
import type { SolveOptions } from './options';

/** The states that a run must find besides the best one. */
export interface Shortlist {
  /** Where only `within` is given, one more than can be listed, so that a list which is too long shows. */
  readonly most: number;
  readonly within: number;
  readonly distinct: boolean;
}

export function shortlistOf({ best, within, distinct = false }: SolveOptions): Shortlist | undefined {
  checkNumber('best', best, 'whole');
  checkNumber('within', within, 'not-negative');
  if (best !== undefined && (best < 1 || best > MOST_LISTED))
    refuse({ code: 'list-length', value: best, most: MOST_LISTED, place: { field: 'best' } });
  if (best !== undefined || within !== undefined)
    return { most: best ?? MOST_LISTED + 1, within: within ?? Infinity, distinct };
  return distinct ? refuse({ code: 'needs-list', place: { field: 'distinct' } }) : undefined;
}

/** Makes a key that is equal for decisions which place the same devices and feed every loaded bus by the same path. */
export function supplyKeyOf(network: Network, loadings: readonly Loading[]): (decision: Decision) => string {
  const { gShunt, bShunt, controls, sites, sources } = network;
  const forest = new Forest(network);
  const loaded = Uint8Array.from(gShunt, (g, i) =>
    Number(g !== 0 || bShunt[i] !== 0 || loadings.some(({ p, q }) => p[i] !== 0 || q[i] !== 0)),
  );
  for (const { bus } of controls) loaded[bus] = 1;
  // A circuit's capacitors and reactors are not among its buses' shunts.
  const { buses, circuit } = network.case;
  const shunts = circuit ? [...circuit.capacitors, ...circuit.reactors].filter(({ branch }) => !branch) : [];
  const shunted = new Set(shunts.map(({ from }) => from.bus));
  for (const [i, { id }] of buses.entries()) if (shunted.has(id)) loaded[i] = 1;
  return ({ closed, placed }) => {
    const { order, parent, feeder, fedCount } = forest.walk(closed);
    const [serves, carries] = [loaded.slice(), new Uint8Array(closed.length)];
    for (const [k, { bus }] of sites.entries()) serves[bus] |= placed[k];
    for (const bus of order.subarray(sources.length, fedCount).toReversed()) {
      serves[parent[bus]] |= serves[bus];
      carries[feeder[bus]] = serves[bus];
    }
    return `${placed.join('')},${carries.join('')}`;
  };
}
