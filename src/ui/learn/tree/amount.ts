import { fixed } from '../../../words/common/numbers';

/** Counts of topologies are exact up to about this. */
const EXACT = 1e13;
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A count, in full if it is below `inFull`, and else as a power of ten. */
export function amount(count: number, inFull: number = EXACT): string {
  if (count < inFull) return fixed(count, 0);
  const [digits, power] = count.toExponential(1).split('e+');
  return `${fixed(Number(digits), 1)}·10${power.replace(/\d/g, (digit) => RAISED[Number(digit)])}`;
}

export function count(n: number, one: string, many: string = `${one}s`): string {
  return `${amount(n)} ${n === 1 ? one : many}`;
}
