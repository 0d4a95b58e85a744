import '../kit/wrapped-table.css';
import { useMemo } from 'react';
import type { ReactElement } from 'react';
import type { Case } from '../../core/model/case';
import { movesTo } from '../../core/model/state';
import { feederBalances } from '../../core/studies/feeders';
import type { FeederBalance, FeederFigures, FeederFlow } from '../../core/studies/feeders';
import { shownCase, useShownFlow, useTodayFlow } from '../../state/flows';
import { select, useWorkspace } from '../../state/workspace';
import { fixed } from '../../words/common/numbers';
import { useWidth } from '../kit/width';
import { feederLabel } from '../network/colouring';
import { FeederName } from '../network/FeederName';
import { notesColumn } from './notes';
import type { RowNote } from './notes';
import { numberColumn } from './rows';
import type { ListColumn } from './rows';
import { text } from './text';
import { VirtualTable } from './VirtualTable';

/** In pixels: with less, the lesser columns go, and today's figures stand above those after. */
const ROOMY_WIDTH = 860;

type RowFigures = FeederFigures & Partial<FeederFlow>;

interface FeederRow {
  readonly id: string;
  readonly today: RowFigures;
  readonly shown: RowFigures;
  readonly notes: readonly RowNote[];
}

function feederRows(source: Case, today: FeederBalance, shown: FeederBalance): FeederRow[] {
  const notes = new Map(shown.feeders.map(({ name }): [string | null, RowNote[]] => [name, []]));
  for (const { from, to, loadKw } of shown.transfers) {
    const giver = from === null ? text.substations : feederLabel(source, from);
    notes.get(to)?.push({ words: text.takes(loadKw, giver), tone: 'plain' });
    notes.get(from)?.push({ words: text.gives(loadKw, feederLabel(source, to)), tone: 'plain' });
  }
  return shown.feeders.map((feeder, f) => {
    const idle: RowNote[] = feeder.buses === 0 ? [{ words: text.idle, tone: 'plain' }] : [];
    return {
      id: feeder.name,
      today: today.feeders[f],
      shown: feeder,
      notes: [...idle, ...(notes.get(feeder.name) ?? [])],
    };
  });
}

function feederColumns(
  source: Case,
  { total }: FeederBalance,
  differs: boolean,
  isNarrow: boolean,
): ListColumn<FeederRow>[] {
  const pair = (
    key: keyof typeof text.figures,
    decimals: number,
    value: (figures: RowFigures) => number | null,
  ): ListColumn<FeederRow>[] => {
    const [name, unit] = text.figures[key];
    const single = numberColumn<FeederRow>(key, `${name},${isNarrow ? '\n' : ' '}${unit}`, decimals, (row) =>
      value(row.shown),
    );
    if (!differs) return [single];
    const both: ListColumn<FeederRow>[] = [
      numberColumn(`${key} today`, text.today(name, unit), decimals, (row) => value(row.today)),
      numberColumn(key, text.after(name, unit), decimals, (row) => value(row.shown)),
    ];
    if (!isNarrow) return both;
    const cell = (row: FeederRow): ReactElement => (
      <span className="table-stacked">
        <span>{fixed(value(row.today), decimals)}</span> {fixed(value(row.shown), decimals)}
      </span>
    );
    return [
      { ...single, cell, pageOnly: true },
      ...both.map((column) => Object.assign(column, { downloadOnly: true })),
    ];
  };
  const lesser: ListColumn<FeederRow>[] = [
    ...(total.genKw === 0
      ? []
      : [numberColumn<FeederRow>('generation', text.generation, 1, (row) => row.shown.genKw)]),
    numberColumn('head', text.head, 1, (row) => row.shown.headKw ?? null),
    numberColumn('buses', text.buses, 0, (row) => row.shown.buses),
    { key: 'bus', heading: text.busbar, left: true, value: (row) => row.shown.bus ?? '' },
  ];
  return [
    {
      key: 'id',
      heading: text.feeder,
      value: (row) => row.id,
      cell: (row) => <FeederName case={source} name={row.id} />,
    },
    ...pair('load', 1, ({ loadKw }) => loadKw),
    ...pair('loss', 2, ({ lossKw }) => lossKw),
    ...pair('lowest', 4, ({ vMinPu }) => vMinPu),
    ...(total.loading === null
      ? []
      : pair('loading', 1, ({ loading }) => (loading === null ? null : 100 * loading))),
    // Today's figures beside those after take the room of these.
    ...lesser.map((column) => Object.assign(column, { downloadOnly: differs || isNarrow })),
    notesColumn(),
  ];
}

function BalanceNotes({ balance }: { readonly balance: FeederBalance }): ReactElement {
  return (
    <>
      {balance.total.lossKw === null && <span className="badge bad">{text.noSolution}</span>}
      {balance.unfedKw !== 0 && <span className="badge bad">{text.unfedLoad(balance.unfedKw)}</span>}
      {balance.meshed && <span className="badge warn">{text.meshed}</span>}
    </>
  );
}

/** Each feeder's figures, and today's beside them where the state shown is another. A row selects its feeder's head. */
export function FeederTable(): ReactElement {
  const source = useWorkspace(shownCase);
  const placed = useWorkspace(({ preview }) => preview?.placements);
  const selected = useWorkspace((state) => state.selection.branches);
  const [todayFlow, shownFlow] = [useTodayFlow(), useShownFlow()];
  const [today] = useMemo(() => feederBalances(source, todayFlow), [source, todayFlow]);
  const [shown] = useMemo(() => feederBalances(source, shownFlow), [source, shownFlow]);
  const differs = movesTo(source, shownFlow).length > 0 || Boolean(placed?.length);
  const rows = useMemo(() => feederRows(source, today, shown), [source, today, shown]);
  const [host, width] = useWidth();
  const isNarrow = width < ROOMY_WIDTH;
  const columns = useMemo(
    () => feederColumns(source, today, differs, isNarrow),
    [source, today, differs, isNarrow],
  );
  const sums = (['substations', 'total'] as const).map((key) => ({
    id: text[key],
    today: today[key],
    shown: shown[key],
    notes: [],
  }));
  return (
    <div ref={host} className="table-feeders" data-rated={today.total.loading !== null}>
      <VirtualTable
        className="wrapped"
        label={text.feeders}
        rows={rows}
        sums={sums}
        columns={columns}
        download
        selected={selected}
        onSelect={(branches) => select({ buses: [], branches })}
        selectLabel={text.selectFeeder}
        note={
          <>
            {differs && isNarrow && <span>{text.stacked}</span>}
            <BalanceNotes balance={shown} />
          </>
        }
      />
    </div>
  );
}
