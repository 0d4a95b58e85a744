import { kw } from '../../../words/common/numbers';
import { describeViolation } from '../../../words/results';
import { bestSoFar, flipKw, termsOf } from './moment';
import type { Moment } from './moment';
import { text } from '../common/text';

/** A method may stop with a wider gap than this, where a power flow failed without proof that it has no solution. */
const PROVEN_GAP = 2e-4;

export function listOf(ids: readonly string[]): string {
  return ids.length > 0 ? ids.join(', ') : text.none;
}

function master({ lecture, now }: Moment): string {
  const [open, lower] = [listOf(now.open), kw(now.lowerKw)];
  if (now.number === 1) return text.says.start(open, lower);
  if (open !== listOf(now.proposed)) return text.says.picked(open, listOf(now.proposed), lower);
  const claim = lecture.kind === 'proven' ? text.says.bound(lower) : text.says.guess(lower);
  return `${text.says.proposes(now.number - 1, open)} ${claim}`;
}

function slave({ now }: Moment): string {
  if (now.lossKw === null) return text.says.unsolved(listOf(now.open));
  const steps = Math.max(...now.slaves.map(({ residuals }) => residuals.length - 1));
  const broken = now.slaves.flatMap(({ violations }) => violations).at(0);
  const verdict = broken ? text.says.breaks(describeViolation(broken)) : text.says.keeps;
  return `${text.says.prices(listOf(now.open), steps, kw(now.lossKw), now.slaves.length)} ${verdict}`;
}

function cut({ now }: Moment): string {
  const first = now.cuts.at(0);
  if (!first) return now.met ? text.says.noCut : text.says.otherRows(now.rows);
  if (now.cuts.some(({ type }) => type === 'exclusion')) return text.says.excludes(listOf(now.open));
  if (first.type !== 'switches') return text.says.tangents(now.cuts.length, now.rows);
  if (now.cuts.length > 1) return text.says.cutEach(now.cuts.length);
  const steepest = termsOf(first)
    .toSorted((a, b) => flipKw(a) - flipKw(b))
    .at(0);
  const made = now.feasible ? text.says.cut(kw(first.lossKw)) : text.says.standIn(kw(first.lossKw));
  if (!steepest || flipKw(steepest) >= 0) return made;
  return `${made} ${text.says.steepest(steepest.branch, steepest.closed, kw(-flipKw(steepest)))}`;
}

function limits(moment: Moment): string {
  const { lecture, now } = moment;
  const { lowerKw, upperKw } = now;
  const best = bestSoFar(moment);
  const found = best ? text.says.best(listOf(best.open), kw(best.lossKw)) : text.says.noneFeasible;
  if (now.met && upperKw !== null) {
    const proven = lecture.kind === 'proven' && upperKw - lowerKw <= PROVEN_GAP * upperKw + 1e-6;
    const stops = text.says.stops(kw(lowerKw), kw(upperKw));
    return `${stops} ${found} ${proven ? text.says.proven : text.says.unproven}`;
  }
  if (lecture.end === 'exhausted' && now.number === lecture.iterations.length)
    return `${text.says.exhausted} ${found}`;
  if (upperKw === null) return text.says.noUpper(kw(lowerKw));
  if (upperKw <= lowerKw) return `${text.says.metTooSoon(kw(lowerKw), kw(upperKw))} ${found}`;
  return text.says.apart(kw(lowerKw), kw(upperKw), kw(upperKw - lowerKw));
}

/** What happened at a step, in its own numbers. */
export function sentenceOf(moment: Moment): string {
  return { master, slave, cut, limits }[moment.phase](moment);
}
