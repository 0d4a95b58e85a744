import type { Circuit, CircuitLine } from '../../model/circuit';
import { endsOf, isFollower } from '../../model/bundles';
import type { Network } from '../../model/network';
import { BASE_KVA } from '../../model/per-unit';
import { reduceNetwork } from '../../topology/sections';
import type { SwitchSpace } from '../../topology/space';
import { HIGHEST_PHASE } from './readings';

/** A branch that lies on some loop, or on the way to one, with those in parallel to it. */
export interface BackboneLink {
  readonly members: readonly number[];
  /** Bit p is set if it carries phase p + 1. */
  readonly phases: number;
  /** Between phases, 3 by 3, in per unit. */
  readonly r: Float64Array;
  readonly x: Float64Array;
}

/** The part of a network whose flows switching can change, by branch. All else hangs from it as laterals. */
export function backboneOf(space: SwitchSpace): Map<number, BackboneLink> {
  const { network, conducts } = space;
  const { circuit, branches } = network.case;
  const leaders = reduceNetwork(network, conducts).sections.flatMap((section) => section.branches);
  const members = new Map(leaders.map((e) => [e, [e]]));
  for (const e of branches.keys()) {
    const leader = network.bundle[e];
    if (isFollower(network, e) && endsOf(network, e) === endsOf(network, leader))
      members.get(leader)?.push(e);
  }
  const lines = new Map<string, CircuitLine[]>();
  for (const line of circuit?.lines ?? []) {
    const id = line.branch ?? line.id;
    if (!lines.get(id)?.push(line)) lines.set(id, [line]);
  }
  return new Map(
    [...members].map(([e, own]) => {
      const ownLines = own.flatMap((member) => lines.get(branches[member].id) ?? []);
      const isLine = circuit && own.every((member) => lines.has(branches[member].id));
      return [
        e,
        { members: own, ...(isLine ? byLines(network, circuit, e, ownLines) : asBalanced(network, e)) },
      ];
    }),
  );
}

function byLines(
  network: Network,
  { codes }: Circuit,
  e: number,
  lines: readonly CircuitLine[],
): Omit<BackboneLink, 'members'> {
  const baseOhm = (network.case.buses[network.to[e]].kv ** 2 * 1000) / BASE_KVA;
  const link = { phases: 0, r: new Float64Array(9), x: new Float64Array(9) };
  for (const { from, code, length } of lines) {
    const { rOhm, xOhm } = codes[code];
    const order = Math.sqrt(rOhm.length);
    const conductors = [...from.nodes.entries()].filter(([, node]) => node >= 1 && node <= HIGHEST_PHASE);
    for (const [i, a] of conductors) {
      link.phases |= 1 << (a - 1);
      for (const [j, b] of conductors) {
        link.r[3 * (a - 1) + b - 1] = (rOhm[order * i + j] * length) / baseOhm;
        link.x[3 * (a - 1) + b - 1] = (xOhm[order * i + j] * length) / baseOhm;
      }
    }
  }
  return link;
}

function asBalanced({ r, x }: Network, e: number): Omit<BackboneLink, 'members'> {
  const diagonal = (value: number): Float64Array => Float64Array.of(value, 0, 0, 0, value, 0, 0, 0, value);
  return { phases: 0b111, r: diagonal(r[e]), x: diagonal(x[e]) };
}

/** The impedance that makes a balanced flow lose as much as the same power does, spread evenly over a link's phases. */
export function balancedOf({ phases }: BackboneLink, z: Float64Array): number {
  const carried = [0, 1, 2].filter((p) => phases & (1 << p));
  const sum = carried.reduce(
    (total, p) => total + carried.reduce((row, q) => row + (p === q ? 1 : -0.5) * z[3 * p + q], 0),
    0,
  );
  return (3 * sum) / (carried.length || 1) ** 2;
}
