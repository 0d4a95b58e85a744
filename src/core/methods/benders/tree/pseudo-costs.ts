import type { Modes } from '../sections/modes';
import type { Dichotomy, Side } from './branching';

/** What taking each side of each dichotomy has done to the bound so far, for each unit of weight that it moved. */
export class PseudoCosts {
  /** A sum and a count for each side of each dichotomy, and last for them all. Two searches' tables may be added up. */
  readonly table: Float64Array;
  private readonly modes: Modes;

  constructor(modes: Modes) {
    this.modes = modes;
    this.table = new Float64Array(slotOf(modes.all.length, 1));
  }

  learn(dichotomy: Dichotomy, side: Side, gainKw: number): void {
    const { table } = this;
    for (const slot of [slotOf(dichotomy.at, side), table.length - 2]) {
      table[slot] += Math.max(0, gainKw) / Math.max(0.02, moved(dichotomy, side));
      table[slot + 1]++;
    }
  }

  /** How often the less tried side has been tried. */
  trials({ at }: Dichotomy): number {
    return Math.min(this.table[slotOf(at, 0) + 1], this.table[slotOf(at, 1) + 1]);
  }

  /** An untried dichotomy is taken to be like the others of its section, or else like all. */
  gainKw(dichotomy: Dichotomy, side: Side): number {
    const { table } = this;
    const { first, end } = this.modes.all[dichotomy.at].section;
    let [sum, count] = table.subarray(slotOf(dichotomy.at, side));
    if (count === 0) {
      for (let m = first; m < end; m++)
        [sum, count] = [sum + table[slotOf(m, side)], count + table[slotOf(m, side) + 1]];
    }
    if (count === 0) [sum, count] = table.subarray(-2);
    return (count === 0 ? 1 : sum / count) * moved(dichotomy, side);
  }
}

function slotOf(at: number, side: Side): number {
  return 4 * at + 2 * side;
}

function moved({ share }: Dichotomy, side: Side): number {
  return side === 0 ? 1 - share : share;
}
