import { withEnds } from '../../core/model/state';
import type { Topology } from '../../core/model/case';
import type { Origin } from '../../core/studies/compare/compare';
import type { Conclusion, Excess, Exposure } from '../../core/studies/compare/conclusion';
import { TIE_KW } from '../../core/studies/compare/table';
import { fixed, kw, percent } from '../common/numbers';
import type { RulePhrases } from '../common/phrases';
import { describeViolation } from './results';

const NAMES = {
  sum: 'Robust: least sum',
  worst: 'Robust: least worst loss',
  regret: 'Robust: least regret',
  today: 'Today',
};

export function describeOrigin(origin: Origin): string {
  if (origin.kind === 'single') return `Best for ${origin.scenario}`;
  return origin.kind === 'pinned' ? origin.name : NAMES[origin.kind];
}

export function describeOpen(open: Topology): string {
  return open.join(', ') || 'none';
}

function amount({ kw: excess, share }: Excess): string {
  return share === null ? kw(excess) : `${kw(excess)} (${percent(share)})`;
}

/** A predicate, to follow the name of a topology. */
function fares(exposure: Exposure, proven: boolean): string {
  if (exposure.code === 'not-radial') return 'is not radial';
  if (exposure.code === 'excess')
    return exposure.kw <= TIE_KW
      ? `is already as good${proven ? '' : ' as the best found'}`
      : `loses ${amount(exposure)} more than the best in ${exposure.scenario}`;
  const { scenario, count, violation } = exposure;
  const others = count > 1 ? `, and fails in ${fixed(count - 1, 0)} more` : '';
  return violation
    ? `breaks a limit in ${scenario} (${describeViolation(violation)})${others}`
    : `has no power-flow solution in ${scenario}${others}`;
}

export function describeConclusion(conclusion: Conclusion, { rules, narrowing, under }: RulePhrases): string {
  if (conclusion.code === 'unfinished')
    return `The comparison is unfinished, so it has no conclusion and no regrets: ${fixed(conclusion.done, 0)} of ${fixed(conclusion.total, 0)} runs came to their end. Run it again, and let it finish.`;
  const { scenarioCount, proven } = conclusion;
  const all =
    scenarioCount === 1
      ? 'the one scenario'
      : scenarioCount === 2
        ? 'both scenarios'
        : `all ${fixed(scenarioCount, 0)} scenarios`;
  if (conclusion.code === 'none-safe')
    return proven
      ? `${under(`no radial topology keeps the limits in ${all}`)} ${narrowing}`.trimEnd()
      : `None of these topologies is radial and keeps the limits in ${all}, but nothing proves that no other does.`;
  const { code, open, price, risk, today } = conclusion;
  const subject = open.length > 0 ? `Opening ${describeOpen(withEnds(conclusion))}` : 'Closing every branch';
  const cost =
    code === 'free'
      ? `has the least loss within them${scenarioCount > 1 ? ' in each, so safety costs nothing' : ''}`
      : `costs at most ${amount(price)} more than a scenario’s own best${proven ? '' : ' found'}, in ${price.scenario}`;
  return [
    `${subject} keeps the limits in ${all} and ${cost}.`,
    risk?.origin.kind === 'single' &&
      `Without it, the topology chosen for ${risk.origin.scenario} alone ${fares(risk.exposure, proven)}.`,
    `Today’s topology ${fares(today, proven)}.`,
    rules && `This holds with ${rules}.`,
    !proven &&
      'This holds only among the topologies listed; it is not proven for all, and a better one would make each excess larger.',
  ]
    .filter(Boolean)
    .join(' ');
}
