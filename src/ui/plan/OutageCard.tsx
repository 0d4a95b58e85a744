import type { ReactElement } from 'react';
import type { OutageChange, OutageFigures } from '../../core/studies/outages/indices-types';
import { fixed } from '../../words/common/numbers';
import { describeOutageChange, indexLabel, indexMeaning } from '../../words/reliability';
import type { IndexName } from '../../words/reliability';
import { Card } from '../compare/parts';
import { TableHead } from '../kit/TableHead';
import { text } from './text';

/** So many of the sentences about a change only repeat the table. */
const FIGURE_SENTENCES = 2;

const named = (index: IndexName): string => `${indexLabel(index)}, ${indexMeaning(index)}`;

function rowsOf(states: readonly OutageFigures[]): string[][] {
  const row = (name: string, read: (state: OutageFigures) => string): string[] => [name, ...states.map(read)];
  return [
    row(text.leaveDark, ({ leaveDark, faults }) => text.ofFaults(leaveDark, faults)),
    row(text.limited, ({ limited }) => fixed(limited, 0)),
    row(text.worstDark, ({ worstKw }) => fixed(worstKw, 0)),
    row(named('saifi'), ({ saifi }) => fixed(saifi, 3)),
    row(named('saidiH'), ({ saidiH }) => fixed(saidiH, 3)),
    row(named('ensKwh'), ({ ensKwh }) => fixed(ensKwh, 0)),
  ];
}

/** Today's state beside the plan's target, in N-1 and the reliability indices. */
export function OutageCard({ change }: { readonly change: OutageChange | null }): ReactElement {
  const sentences = describeOutageChange(change);
  const isDone = change?.status === 'done';
  return (
    <Card title={text.outages}>
      {isDone && (
        <table className="data-table plan-outages" aria-label={text.outages}>
          <TableHead columns={[text.outageFigure, ...text.moments]} />
          <tbody>
            {rowsOf([change.today, change.after]).map(([name, today, after]) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>{today}</td>
                <td>{after}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <p className="compare-note">{sentences.slice(isDone ? FIGURE_SENTENCES : 0).join(' ')}</p>
    </Card>
  );
}
