/** Figures that are read off a three-phase solution. */
import type { Network } from '../../model/network';
import type { PhaseFlow, PhasePoint } from '../../powerflow/phases/phase-flow';
import type { SourcePower } from '../limits/report';
import { isRated } from './binding';

/** A bus's nodes up to this number are its phases, and any others are neutrals. */
export const HIGHEST_PHASE = 3;

const SIN_120 = Math.sqrt(3) / 2;

export function puAt({ nodes }: PhaseFlow, { re, im }: PhasePoint, n: number): number {
  return Math.sqrt(re[n] * re[n] + im[n] * im[n]) / nodes.baseVolts[n];
}

/** By bus, three places each: the node of each phase, or −1. */
export function phaseNodesOf({ nodes: { bus, number } }: PhaseFlow, busCount: number): Int32Array {
  const phases = new Int32Array(HIGHEST_PHASE * busCount).fill(-1);
  for (let n = 0; n < bus.length; n++)
    if (number[n] <= HIGHEST_PHASE) phases[HIGHEST_PHASE * bus[n] + number[n] - 1] = n;
  return phases;
}

/** The smaller of a bus's two rotating sequence voltages over the larger. Undefined unless it has three live phases. */
export function unbalanceAt(
  { re, im, live }: PhasePoint,
  phaseNodes: Int32Array,
  bus: number,
): number | undefined {
  const [a, b, c] = [phaseNodes[3 * bus], phaseNodes[3 * bus + 1], phaseNodes[3 * bus + 2]];
  if (!(live[a] && live[b] && live[c])) return undefined;
  const [x, y] = [re[a] - (re[b] + re[c]) / 2, im[a] - (im[b] + im[c]) / 2];
  const [dx, dy] = [SIN_120 * (im[c] - im[b]), SIN_120 * (re[b] - re[c])];
  const sizes = [Math.hypot(x + dx, y + dy), Math.hypot(x - dx, y - dy)];
  return Math.min(...sizes) / (Math.max(...sizes) || 1);
}

/** The largest share of any of its ratings that a branch carries. Undefined without one. */
export function loadingOf(
  { case: { branches, buses }, from, to }: Network,
  e: number,
  { currentA, pFromKw, qFromKvar, pToKw, qToKvar }: ReturnType<PhasePoint['branchFlow']>,
): number | undefined {
  const { maxA, maxFromA, maxKva } = branches[e];
  if (!isRated(branches[e])) return undefined;
  return Math.max(
    currentA / (maxA ?? Infinity),
    (currentA * buses[to[e]].kv) / buses[from[e]].kv / (maxFromA ?? Infinity),
    maxKva === undefined ? 0 : Math.max(Math.hypot(pFromKw, qFromKvar), Math.hypot(pToKw, qToKvar)) / maxKva,
  );
}

/** By bus that has a source. */
export function sourcePowers({ case: { circuit } }: Network, { sources }: PhasePoint): SourcePower[] {
  const byBus = new Map<string, SourcePower>();
  for (const [k, { terminal }] of (circuit?.sources ?? []).entries()) {
    const { pKw = 0, qKvar = 0 } = byBus.get(terminal.bus) ?? {};
    byBus.set(terminal.bus, {
      bus: terminal.bus,
      pKw: pKw + sources[k].pKw,
      qKvar: qKvar + sources[k].qKvar,
    });
  }
  return [...byBus.values()];
}
