import type { ReactElement } from 'react';
import type { Operation, ScheduleResult } from '../../core/studies/schedule/types';
import { usePlanSettings } from '../../state/plan';
import { fixed, percent } from '../../words/common/numbers';
import { energyText } from './periods';
import { text } from './text';

interface WaysProps {
  readonly result: ScheduleResult;
  /** Of one MWh, where costs are to be told in money. */
  readonly price?: number;
}

function ClaimBadge({ status, gap }: Operation): ReactElement {
  if (status === 'optimal') return <span className="badge good">{text.proven}</span>;
  if (status !== 'feasible')
    return <span className="badge bad">{status === 'infeasible' ? text.impossible : text.none}</span>;
  // Rounded up, so that it never claims more than is proven.
  const shown = gap === null ? text.found : text.foundWithin(percent(Math.ceil(gap * 1e4) / 1e4, 2));
  return <span className="badge warn">{shown}</span>;
}

function verdictOf({ costKwh, single }: ScheduleResult, amount: (kwh: number) => string): string {
  if (costKwh === null) return '';
  if (single.costKwh === null) return text.onlyWay;
  return single.costKwh > costKwh * (1 + 1e-9)
    ? text.worth(amount(single.costKwh - costKwh))
    : text.worthNothing;
}

/** One topology, the schedule and free switching, side by side. */
export function Ways({ result, price }: WaysProps): ReactElement {
  const currency = usePlanSettings((state) => state.currency);
  const { today, single, free, every } = result;
  const amount = (kwh: number | null): string =>
    price === undefined || kwh === null ? energyText(kwh) : `${fixed((kwh * price) / 1000, 2)} ${currency}`;
  const ways = [
    { key: 'single', note: text.singleNote, way: single },
    { key: 'schedule', note: text.scheduleNote(text.cadences[every]), way: result },
    { key: 'free', note: text.freeNote, way: free },
  ] as const;
  const figuresOf = ({ costKwh, energyKwh, switchings, lowerBoundKwh }: Operation): string[][] => [
    [text.energy, energyText(energyKwh)],
    [text.switchings, fixed(switchings, 0)],
    [text.saving, amount(today && costKwh !== null ? today.energyKwh - costKwh : null)],
    [text.bound, amount(lowerBoundKwh)],
  ];
  const sentences = [
    today && text.today(energyText(today.energyKwh)),
    today?.stepsInBreach && text.todayBreaks(today.stepsInBreach),
    verdictOf(result, amount),
  ];
  return (
    <>
      <div className="schedule-ways" role="group" aria-label={text.ways}>
        {ways.map(({ key, note, way }) => (
          <div key={key} className={`schedule-way ${key}`} data-testid={`way-${key}`}>
            <h3>
              {text[key]} <ClaimBadge {...way} />
            </h3>
            <p className="schedule-note">{note}</p>
            <p className="schedule-total">
              <strong>{amount(way.costKwh)}</strong> <span className="schedule-note">{text.total}</span>
            </p>
            <dl>
              {figuresOf(way).map(([name, value]) => (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd>{value}</dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
      <p>{sentences.filter(Boolean).join(' ')}</p>
    </>
  );
}
