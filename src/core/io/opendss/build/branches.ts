/** The case's branches: one for each element between two buses. */
import type { Branch } from '../../../model/case';
import type { CircuitLine, CircuitTransformer, LineCode } from '../../../model/circuit';
import type { Writable } from '../classes/load';
import { positiveSequence } from '../classes/matrix';

/** A branch before its buses' voltages are known. */
export interface Link {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  /** A transformer's are for 1 kV at `to`. */
  readonly rOhm: number;
  readonly xOhm: number;
  readonly closed: boolean;
  readonly switchable: boolean;
  readonly isTransformer: boolean;
  readonly maxA?: number;
  readonly maxKva?: number;
}

export function lineImpedance({ length }: CircuitLine, code: LineCode): { rOhm: number; xOhm: number } {
  return { rOhm: length * positiveSequence(code.rOhm), xOhm: length * positiveSequence(code.xOhm) };
}

/** One from its first winding to each other bus. Only with two buses does its rating hold for the one link. */
export function transformerLinks(
  transformer: CircuitTransformer,
  closed: boolean,
  ratedKva?: number,
): Link[] {
  const { id, windings, xPercent, phases } = transformer;
  const buses = windings.map(({ terminal }) => terminal.bus);
  const others = [1, 2].filter((at) => at < buses.length && buses.indexOf(buses[at]) === at);
  const perPercent = (10 * phases) / (3 * windings[0].kva);
  return others.map((at, count) => ({
    id: count === 0 ? id : `${id}#3`,
    from: buses[0],
    to: buses[at],
    rOhm: (windings[0].rPercent + windings[at].rPercent) * perPercent,
    xOhm: xPercent[at - 1] * perPercent,
    closed,
    switchable: false,
    isTransformer: true,
    maxKva: others.length === 1 ? ratedKva : undefined,
  }));
}

export function branchesOf(links: readonly Link[], kv: ReadonlyMap<string, number>): Branch[] {
  return links.map(({ id, from, to, closed, switchable, isTransformer, maxA, maxKva, ...z }) => {
    const scale = isTransformer ? (kv.get(to) ?? 1) ** 2 : 1;
    const [rOhm, xOhm] = [Math.max(0, z.rOhm * scale), z.xOhm * scale + 0];
    const branch: Writable<Branch> = {
      id,
      from,
      to,
      rOhm,
      xOhm,
      closed,
      switchable,
      bUs: 0,
      gUs: 0,
      openEnd: 'both',
      tap: 1,
    };
    if (isTransformer) branch.line = false;
    if (maxA !== undefined && maxA > 0) branch.maxA = maxA;
    if (maxKva) branch.maxKva = maxKva;
    return branch;
  });
}
