import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { cheapestOf, yearlyCostOf } from '../../core/studies/outages/front-fold';
import type { FrontPoint, FrontResult } from '../../core/studies/outages/front-types';
import { useOutages } from '../../state/outages';
import { usePlanSettings } from '../../state/plan';
import { chooseTarget } from '../../state/planning';
import { openList } from '../../state/switching';
import { edit, showPreview } from '../../state/workspace';
import { fixed } from '../../words/common/numbers';
import { describeOpen } from '../../words/study';
import { ExportButtons } from '../export/ExportButtons';
import { showView } from '../kit/layout';
import { FrontChart } from './FrontChart';
import { LongTable } from './parts';
import { text } from './text';

const DECIMALS = [2, 0, 4, 0, 0];

interface ChosenProps {
  readonly point: FrontPoint;
  readonly name: string;
  readonly today: FrontPoint | null;
  /** Whether the case still has the branches that the state names. */
  readonly canUse: boolean;
}

function Chosen({ point, name, today, canUse }: ChosenProps): ReactElement {
  const open = openList(point);
  const preview = (): void => showPreview({ open, label: () => text.previewOf(name) });
  function show(): void {
    preview();
    showView('feeder');
  }
  function apply(): void {
    edit({ type: 'set-open', open });
    showView('feeder');
  }
  function plan(): void {
    preview();
    chooseTarget('screen');
    showView('plan');
  }
  return (
    <div className="faults-empty" data-testid="front-chosen">
      <p aria-live="polite">
        <b>{name}.</b> {text.opens(describeOpen(open))}{' '}
        {today &&
          point !== today &&
          text.againstToday(point.lossKw - today.lossKw, point.ensKwh - today.ensKwh)}
      </p>
      <div className="faults-actions">
        <button type="button" className="button" disabled={!canUse} onClick={show}>
          {text.show}
        </button>
        <button type="button" className="button" disabled={!canUse} onClick={apply}>
          {text.apply}
        </button>
        <button
          type="button"
          className="button primary"
          disabled={!canUse || point.switchings === 0}
          onClick={plan}
        >
          {text.plan}
        </button>
      </div>
    </div>
  );
}

/** A state is named by its rank in loss. Storage parts the front's points from the list's, so they are found again. */
export function FrontStates({
  found,
  canUse,
}: {
  readonly found: FrontResult;
  readonly canUse: boolean;
}): ReactElement {
  const { states, today } = found;
  const front = useMemo(() => {
    const keys = new Set(found.front.map((point) => openList(point).join('\n')));
    return found.states.filter((point) => keys.has(openList(point).join('\n')));
  }, [found]);
  const { price, hours, currency } = usePlanSettings();
  const ensPrice = useOutages((state) => state.ensPrice);
  const prices = { price, ensPrice, yearHours: hours };
  const least = cheapestOf(front, prices);
  const cheapest = front.find(({ open }) => open === least?.open);
  const [picked, setPicked] = useState<FrontPoint>();
  const [listsAll, setListsAll] = useState(false);
  const isKnown = picked && (picked === today || states.includes(picked));
  const chosen = isKnown ? picked : (cheapest ?? front[0]);
  const nameOf = (point: FrontPoint): string =>
    point === today ? text.todayShort : text.stateName(states.indexOf(point) + 1);
  const valuesOf = (point: FrontPoint): (number | null)[] => {
    const values = [point.lossKw, point.ensKwh, point.saidiH, point.switchings];
    return least ? [...values, yearlyCostOf(point, prices)] : values;
  };
  const columns = [...text.frontColumns, ...(least ? [text.costColumn(currency)] : [])];
  const todays = today ? [today] : [];
  const rows = [
    ...todays,
    ...(listsAll ? states : states.filter((one) => one === chosen || front.includes(one))),
  ];
  const csvRow = (point: FrontPoint): (string | number | null)[] => [
    nameOf(point),
    ...valuesOf(point),
    point.saifi,
    Number(front.includes(point)),
    openList(point).join(' '),
  ];
  return (
    <div className="faults-pair" data-even>
      <FrontChart {...{ states, front, today, cheapest, chosen }} onChoose={setPicked} />
      <div>
        <Chosen point={chosen} name={nameOf(chosen)} today={today} canUse={canUse} />
        <div className="compare-head">
          <label>
            <input
              type="checkbox"
              checked={listsAll}
              onChange={({ target }) => setListsAll(target.checked)}
            />{' '}
            {text.listAll(states.length)}
          </label>
          <ExportButtons
            name={text.frontFile}
            rows={() => [
              [...columns, text.saifi, text.onFront, text.openColumn],
              ...[...todays, ...states].map(csvRow),
            ]}
          />
        </div>
        <LongTable className="wrapped faults-front" label={text.frontTable} columns={columns} rows={rows}>
          {(point) => (
            <tr key={nameOf(point)} aria-selected={point === chosen}>
              <td>
                <button type="button" className="link plan-link" onClick={() => setPicked(point)}>
                  {nameOf(point)}
                </button>{' '}
                {point === cheapest && <span className="badge good">{text.cheapest}</span>}
                {point !== cheapest && listsAll && front.includes(point) && (
                  <span className="badge">{text.onFront}</span>
                )}
              </td>
              {valuesOf(point).map((value, k) => (
                <td key={k}>{fixed(value, DECIMALS[k])}</td>
              ))}
            </tr>
          )}
        </LongTable>
        {least && <p className="compare-note">{text.costBasis(hours)}</p>}
      </div>
    </div>
  );
}
