import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { scenarioPowers } from '../../core/model/case';
import type { Bus, BusPower, Case } from '../../core/model/case';
import { PROFILE_FIELDS } from '../../core/model/profiles';
import { hasRange } from '../../core/edit/device';
import type { NodeFlow } from '../../core/evaluation/limits/phase-report';
import { unserved } from '../../core/evaluation/limits/report';
import type { FlowResult } from '../../core/evaluation/limits/report';
import { statedOutageData } from '../../core/model/outage-data';
import { shownCase, useShownFlow, useTodayFlow } from '../../state/flows';
import { select, useWorkspace } from '../../state/workspace';
import { text as deviceText } from '../devices/text';
import { text as drawingText } from '../network/text';
import { text as phaseText } from '../phases/text';
import { nodesByBus, numbersAmong } from './nodes';
import type { BusNodes } from './nodes';
import { limitNotes, FlowNote, notesColumn } from './notes';
import type { RowNote } from './notes';
import { numberColumn } from './rows';
import type { ListColumn } from './rows';
import { text } from './text';
import { VirtualTable } from './VirtualTable';

interface BusRow extends BusPower {
  readonly id: string;
  readonly vPu: number | null;
  readonly todayPu: number | null;
  readonly lambda: number | null;
  readonly dispatchKvar: number | null;
  readonly shuntKvar: number;
  readonly unbalance?: number;
  readonly nodes?: BusNodes;
  readonly follows: Pick<Bus, (typeof PROFILE_FIELDS)[number]>;
  readonly customers: number | null;
  readonly priority: number | null;
  readonly notes: readonly RowNote[];
}

function busRows(source: Case, shown: FlowResult, today: FlowResult): BusRow[] {
  const [flow] = shown.scenarios;
  const powers = scenarioPowers(source, flow.name);
  const broken = limitNotes(flow, 'bus');
  const nodes = nodesByBus(flow.nodes ?? []);
  const { customers } = statedOutageData(source);
  const dispatch = new Map(flow.dispatch?.map(({ bus, qKvar }) => [bus, qKvar]));
  const [unfed, spare, leftOut] = [new Set(unserved(shown)), new Set(shown.spare), new Set(shown.leftOut)];
  return source.buses.map((bus, index) => {
    const notes = broken.get(bus.id) ?? [];
    if (unfed.has(bus.id)) notes.push({ words: text.unfed, tone: 'warn' });
    if (spare.has(bus.id)) notes.push({ words: drawingText.spare, tone: 'plain' });
    if (leftOut.has(bus.id)) notes.push({ words: drawingText.leftOut, tone: 'plain' });
    if (bus.source) notes.push({ words: text.source, tone: 'plain' });
    const vPu = flow.buses.at(index)?.vPu ?? null;
    const todayPu = today.scenarios[0].buses.at(index)?.vPu ?? null;
    return {
      id: bus.id,
      ...powers[index],
      vPu,
      todayPu,
      lambda: vPu === null ? null : flow.buses[index].lambda,
      dispatchKvar: dispatch.get(bus.id) ?? null,
      shuntKvar: bus.shuntKvar,
      unbalance: flow.buses.at(index)?.unbalance,
      nodes: nodes.get(bus.id),
      notes,
      follows: bus,
      customers: customers[index] ?? null,
      priority: bus.priority ?? null,
    };
  });
}

function nameColumn(): ListColumn<BusRow> {
  return { key: 'id', heading: text.bus, value: (row) => row.id };
}

function powerColumns(): ListColumn<BusRow>[] {
  return [
    numberColumn('p', text.load, 1, (row) => row.pKw),
    numberColumn('q', text.reactiveLoad, 1, (row) => row.qKvar),
    numberColumn('gen', text.generation, 1, (row) => row.genKw),
  ];
}

function outageColumns(rows: readonly BusRow[]): ListColumn<BusRow>[] {
  return [
    numberColumn<BusRow>('customers', text.customers, 0, (row) => row.customers),
    numberColumn<BusRow>('priority', text.priority, 2, (row) => row.priority),
  ].filter(({ value }) => rows.some((row) => value(row) !== null));
}

/** A three-phase flow has no multipliers. */
function phaseColumns(rows: readonly BusRow[]): ListColumn<BusRow>[] {
  const numbers = numbersAmong(rows.flatMap(({ nodes }) => [...(nodes?.keys() ?? [])]));
  const angle = (node?: NodeFlow): number | null => (node?.vPu ? node.angleDeg : null);
  return [
    nameColumn(),
    numberColumn('v', text.lowestPhase, 4, (row) => row.vPu),
    numberColumn('today', text.voltageToday, 4, (row) => row.todayPu),
    ...numbers.map((n) =>
      numberColumn<BusRow>(`v${n}`, text.nodeVoltage(n), 4, (row) => row.nodes?.get(n)?.vPu ?? null),
    ),
    numberColumn('unbalance', text.unbalance, 2, ({ unbalance }) =>
      unbalance === undefined ? null : 100 * unbalance,
    ),
    notesColumn(),
    ...powerColumns(),
    ...numbers.map((n) =>
      numberColumn<BusRow>(`angle${n}`, text.nodeAngle(n), 2, (row) => angle(row.nodes?.get(n))),
    ),
  ];
}

function followsColumns(buses: readonly Bus[]): ListColumn<BusRow>[] {
  return PROFILE_FIELDS.filter((field) => buses.some((bus) => bus[field])).map((field) => ({
    key: field,
    heading: text.follows[field],
    value: (row) => row.follows[field] ?? null,
    left: true,
  }));
}

function busColumns({ buses }: Case): ListColumn<BusRow>[] {
  const dispatch = numberColumn<BusRow>('dispatch', deviceText.dispatchColumn, 1, (row) => row.dispatchKvar);
  const shunt = numberColumn<BusRow>('shunt', deviceText.shuntColumn, 1, (row) => row.shuntKvar);
  return [
    nameColumn(),
    numberColumn('v', text.voltage, 4, (row) => row.vPu),
    numberColumn('today', text.voltageToday, 4, (row) => row.todayPu),
    ...(buses.some(hasRange) ? [dispatch] : []),
    notesColumn(),
    ...powerColumns(),
    ...followsColumns(buses),
    ...(buses.some(({ shuntKvar }) => shuntKvar !== 0) ? [shunt] : []),
    numberColumn('lambda', text.marginalLoss, 4, (row) => row.lambda),
  ];
}

export function BusTable(): ReactElement {
  const source = useWorkspace(shownCase);
  const selected = useWorkspace((state) => state.selection.buses);
  const stepped = useWorkspace((state) => state.step !== undefined) && source.circuit;
  const shown = useShownFlow();
  const today = useTodayFlow();
  const rows = useMemo(() => busRows(source, shown, today), [source, shown, today]);
  const columns = useMemo(
    () => [...(source.circuit ? phaseColumns(rows) : busColumns(source)), ...outageColumns(rows)],
    [source, rows],
  );
  return (
    <VirtualTable
      label={text.buses}
      rows={rows}
      columns={columns}
      download
      selected={selected}
      onSelect={(buses) => select({ buses, branches: [] })}
      selectLabel={text.selectBus}
      note={
        <>
          <FlowNote flow={shown.scenarios[0]} at="bus" />
          {stepped && <span>{phaseText.snapshotLoads}</span>}
        </>
      }
    />
  );
}
