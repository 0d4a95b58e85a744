import type { Clock } from '../../../run/clock';
import type { Aim } from './node';
import type { Master } from '../masters/master';
import { rivalsOf } from '../sections/certain';
import type { Modes } from '../sections/modes';
import type { WarmStart } from '../masters/relaxation';
import type { Allowed } from '../sections/modes';

/** Rounds of cuts that a probe may take, as long as each closes a good share of what is left to the cut-off. */
const ROUNDS = 4;

/**
 * Tries each junction without the mode that mainly feeds it in `y`. Where nothing below the cut-off is left, that
 * mode is certain, and its rivals are taken from `allowed`. Returns how many modes became certain.
 */
export function* probeFeeds(
  aim: Aim,
  clock: Clock,
  modes: Modes,
  master: Master,
  allowed: Allowed,
  y: Float64Array,
  warmStart: WarmStart,
): Generator<void, number> {
  let certain = 0;
  for (const [m, mode] of modes.all.entries()) {
    if (mode.feeds < 0 || y[m] < 0.95) continue;
    const rivals = rivalsOf(modes, m).filter((other) => allowed[other]);
    if (rivals.length === 0) continue;
    if (isHopeless(aim, clock, master, allowed.with(m, 0))) {
      for (const other of rivals) allowed[other] = 0;
      certain++;
    }
    master.lp.resume(warmStart);
    yield;
  }
  return certain;
}

function isHopeless(aim: Aim, clock: Clock, master: Master, allowed: Allowed): boolean {
  master.lp.restrict(allowed);
  for (let round = 0, beforeKw = -Infinity; ; round++) {
    const relaxed = master.lp.solve(aim.cutoffKw, clock.secondsLeft);
    if (typeof relaxed !== 'object') return relaxed === 'empty';
    const roomKw = aim.cutoffKw - relaxed.boundKw;
    if (round === ROUNDS || relaxed.boundKw - beforeKw < 0.3 * roomKw || master.cut(relaxed, roomKw) === 0)
      return false;
    beforeKw = relaxed.boundKw;
  }
}
