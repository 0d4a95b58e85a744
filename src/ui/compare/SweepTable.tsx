import type { ReactElement } from 'react';
import type { SweepPoint } from '../../core/studies/compare/sweep';
import type { Sweep } from '../../state/sweep';
import { claimText } from '../../words/claim';
import { fixed, plain } from '../../words/common/numbers';
import { describeReason } from '../../words/results';
import { describeRules } from '../../words/rules';
import { describeOpen } from '../../words/study';
import { ExportButtons } from '../export/ExportButtons';
import { sweepAttempts } from './attempts';
import { PinButton } from './Pins';
import { RunClaim } from './RunClaim';
import { sweepSheet } from './sheets';
import { text } from './text';

interface SweepTableProps {
  readonly sweep: Sweep;
  readonly stale: boolean;
  readonly points: readonly (SweepPoint | null)[];
  /** The budget whose worst point is drawn. */
  readonly shown?: number;
  readonly onShow: (budget: number) => void;
}

export function SweepTable({ sweep, stale, points, shown, onShow }: SweepTableProps): ReactElement {
  const { plan } = sweep;
  const runs = sweepAttempts(sweep, stale);
  const caveats = new Set(
    runs.flatMap(({ options, result }) =>
      result?.open && result.reason ? describeReason(result.reason, options) : [],
    ),
  );
  const rules = describeRules({ lock: plan.lock });
  return (
    <div>
      <div className="compare-head">
        <h3>{text.sweepTable}</h3>
        <ExportButtons name={text.sweepFile} rows={() => sweepSheet(runs, points)} />
      </div>
      <div className="compare-scroller">
        <table className="data-table compare-wrap compare-blocks compare-swept" aria-label={text.sweepTable}>
          <thead>
            <tr>
              {[text.budget, text.claim, text.open].map((heading) => (
                <th key={heading} scope="col" className="left">
                  {heading}
                </th>
              ))}
              {[text.nominalKw, text.totals.worstKw, text.price].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
              <th scope="col">
                <span className="visually-hidden">{text.action}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {plan.budgets.map((budget, index) => {
              const point = points[index];
              return (
                <tr key={budget}>
                  <th scope="row" data-heading={text.budget}>
                    {plain(budget)}
                  </th>
                  <td className="left">
                    <RunClaim run={runs[index]} />
                  </td>
                  {point ? (
                    <PointCells point={point} shown={shown} onShow={onShow} />
                  ) : (
                    <td className="left compare-why" colSpan={5}>
                      {claimText(runs[index])}
                    </td>
                  )}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <p className="compare-note">
        {[text.priceNote, rules && text.underRules(rules), ...caveats].join(' ')}
      </p>
    </div>
  );
}

function PointCells({
  point,
  shown,
  onShow,
}: { readonly point: SweepPoint } & Pick<SweepTableProps, 'shown' | 'onShow'>): ReactElement {
  const { budget, open, changed, nominalKw, worstKw, priceKw, worstPoint } = point;
  return (
    <>
      <td className="left compare-open">
        {describeOpen(open)} {changed && <span className="badge">{text.changed}</span>}
      </td>
      <td data-heading={text.nominalKw}>{fixed(nominalKw, 2)}</td>
      <td data-heading={text.totals.worstKw}>{fixed(worstKw, 2)}</td>
      <td data-heading={text.price}>{fixed(priceKw, 2)}</td>
      <td className="compare-buttons">
        <PinButton name={text.budgetName(budget)} open={open} />
        <button
          type="button"
          className="button small"
          disabled={!worstPoint}
          aria-label={text.showLabel(budget)}
          aria-pressed={budget === shown}
          onClick={() => onShow(budget)}
        >
          {text.show}
        </button>
      </td>
    </>
  );
}
