import type { Case } from '../../core/model/case';
import { timelineOf } from '../../core/model/timeline';
import type { YearCompareOptions, YearStudy } from '../../library/year';
import { fixed } from '../../words/common/numbers';
import { describeRules } from '../../words/rules';
import { describeYearOrigin, hoursText, stepDater } from '../../words/year';
import { facts, paragraphs, table } from '../terminal/layout';
import { describeCase } from './report';
import { stateList } from './states';
import { describeSpan } from './steps-report';

export function yearReport(
  source: Case,
  { span, rows, conclusion }: YearStudy,
  options: YearCompareOptions,
): string {
  const dateOf = stepDater(timelineOf(source));
  const lines = rows.map(({ origin, status, state, totals, extraKwh }) => [
    describeYearOrigin(origin) + ('step' in origin ? ` (${dateOf(origin.step)})` : ''),
    status ?? '',
    fixed(totals?.energyKwh, 2),
    fixed(extraKwh, 2),
    totals ? hoursText(totals.breachHours) : '–',
    fixed(totals?.peakLossKw?.value, 2),
    fixed(totals?.vMinPu?.value, 4),
    state ? stateList(state) + (state.radial ? '' : ' (not radial)') : '–',
  ]);
  const heads = [
    'Topology',
    'Search',
    'Energy (kWh)',
    'More (kWh)',
    'In breach',
    'Worst loss (kW)',
    'Lowest V (pu)',
    'Open',
  ];
  return paragraphs([
    facts({
      Case: describeCase(source),
      Steps: describeSpan(span),
      Rules: describeRules(options) || undefined,
    }),
    table(['left', 'left', 'right', 'right', 'right', 'right', 'right', 'left'], [heads, ...lines]),
    [conclusion.message],
  ]);
}
