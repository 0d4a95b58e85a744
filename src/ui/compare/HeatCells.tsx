import { memo } from 'react';
import type { ReactElement } from 'react';
import type { ComparedLosses, Comparison } from '../../core/studies/compare/compare';
import { isBest } from '../../core/studies/compare/table';
import { fixed } from '../../words/common/numbers';
import { describeViolation } from '../../words/results';
import { regretText } from '../../words/study';
import { scenarioLabel } from '../kit/bundled';
import { TOTALS } from './sheets';
import { text } from './text';

export type HeatMeasure = 'loss' | 'regret';

/** The strongest tint, in per cent, over which text keeps its contrast. */
const HOTTEST = 55;

/** The largest loss above a scenario's best: the hot end of the scale. */
export function hottestKw({ rows, leastKw }: Comparison): number {
  return rows
    .flatMap(({ losses }) =>
      (losses?.radial ? losses.cells : []).map(({ lossKw }, s) => (lossKw ?? 0) - (leastKw[s] ?? Infinity)),
    )
    .reduce((most, excess) => Math.max(most, excess), 0);
}

interface HeatCellProps {
  /** Shown in the cell where the table is too narrow for columns. */
  readonly heading: string;
  readonly figure: string;
  readonly best: boolean;
  /** What is broken, in words. */
  readonly broken: string | null;
  readonly heat?: number;
}

function Cell({ heading, figure, best, broken, heat }: HeatCellProps): ReactElement {
  // The root keeps small differences between good topologies visible beside a poor one.
  const tint = HOTTEST * Math.sqrt(Math.min(Math.max(heat ?? 0, 0), 1));
  const marks = [heat === undefined && 'compare-total', best && 'compare-best', broken && 'compare-broken'];
  return (
    <td
      className={marks.filter(Boolean).join(' ')}
      data-heading={heading}
      title={best ? text.best : (broken ?? undefined)}
      style={
        tint > 0 ? { background: `color-mix(in srgb, var(--heat) ${tint}%, var(--surface))` } : undefined
      }
    >
      {figure}
    </td>
  );
}

interface HeatCellsProps {
  readonly losses: ComparedLosses;
  readonly comparison: Comparison;
  readonly measure: HeatMeasure;
  readonly mostKw: number;
  /** A lone topology would be the best of every column, with no regret, which says nothing. */
  readonly alone: boolean;
}

export const HeatCells = memo(function HeatCells({
  losses,
  comparison,
  measure,
  mostKw,
  alone,
}: HeatCellsProps): ReactElement {
  const { scenarios, leastKw, best } = comparison;
  const regret = (valueKw: number | null): string => regretText(alone ? null : valueKw, comparison);
  return (
    <>
      {losses.cells.map(({ lossKw, violations, admissible }, s) => (
        <Cell
          key={scenarios[s]}
          heading={text.inKw(scenarioLabel(scenarios[s]))}
          figure={measure === 'loss' ? fixed(lossKw, 2) : regret(losses.regretsKw[s])}
          best={!alone && isBest(lossKw, admissible, leastKw[s])}
          broken={
            lossKw === null
              ? text.noSolution
              : violations.length > 0
                ? describeViolation(violations[0])
                : null
          }
          heat={((lossKw ?? 0) - (leastKw[s] ?? Infinity)) / (mostKw || 1)}
        />
      ))}
      {TOTALS.map((total) => (
        <Cell
          key={total}
          heading={text.totals[total]}
          figure={total === 'regretKw' ? regret(losses[total]) : fixed(losses[total], 2)}
          best={!alone && isBest(losses[total], losses.safe, best[total])}
          broken={losses.radial && !losses.safe ? text.broken : null}
        />
      ))}
    </>
  );
});
