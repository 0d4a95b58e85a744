import './phases.css';
import type { ReactElement } from 'react';
import { useShownFlow, useTodayFlow } from '../../state/flows';
import { useWorkspace } from '../../state/workspace';
import { ExportButtons } from '../export/ExportButtons';
import { TableHead } from '../kit/TableHead';
import { groupsOf, readingRows } from './readings';
import type { PhaseReading, ReadingGroup } from './readings';
import { text } from './text';

function Cell({ reading }: { readonly reading?: PhaseReading }): ReactElement {
  return (
    <td>
      {reading?.words ?? '–'}{' '}
      {reading?.place !== undefined && <span className="phases-note">{text.at(reading.place)}</span>}
    </td>
  );
}

function Group({
  shown,
  today,
}: {
  readonly shown: ReadingGroup;
  readonly today?: ReadingGroup;
}): ReactElement {
  return (
    <table className="data-table" aria-label={shown.title}>
      <TableHead columns={[shown.title, text.shown, text.today]} />
      <tbody>
        {shown.readings.map((reading, r) => (
          <tr key={r}>
            <th scope="row">{reading.name}</th>
            <Cell reading={reading} />
            <Cell reading={today?.readings.at(r)} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The Phases tab: what the three-phase flow says of the whole feeder, beside today's. */
export function PhaseDetails(): ReactElement {
  const [shown, today] = [useShownFlow(), useTodayFlow()].map(({ scenarios: [{ phases }] }) =>
    phases ? groupsOf(phases) : [],
  );
  const controls = useWorkspace((state) => state.controls) ?? 'held';
  if (shown.length === 0) return <p className="shell-placeholder">{text.noSolution}</p>;
  return (
    <div className="phases-details" role="group" aria-label={text.threePhase} tabIndex={0}>
      <div className="phases-groups">
        {shown.map((group, g) => (
          <Group key={group.title} shown={group} today={today.at(g)} />
        ))}
      </div>
      <div className="phases-foot">
        <p className="phases-note">
          {text.controlNotes[controls]} {text.customerNote}
        </p>
        <ExportButtons name={text.file} rows={() => readingRows(shown, today)} />
      </div>
    </div>
  );
}
