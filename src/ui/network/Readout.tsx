import { useLayoutEffect, useRef } from 'react';
import type { JSX } from 'react';
import type { Point } from '../../core/layout/geometry';
import { scenarioPowers } from '../../core/model/case';
import type { Case } from '../../core/model/case';
import { hasRange } from '../../core/edit/device';
import type { FlowResult } from '../../core/evaluation/limits/report';
import { kw, percent, pu } from '../../words/common/numbers';
import { describeViolation } from '../../words/results';
import { describeBinding } from '../devices/binding';
import { text as deviceText } from '../devices/text';
import { describeEnds } from './ends';
import { indexOf } from '../kit/items';
import type { DiagramItem } from '../kit/items';
import { text } from './text';

const GAP_PX = 18;

interface ReadoutProps {
  readonly case: Case;
  readonly flow: FlowResult;
  readonly item: DiagramItem;
  /** In pixels from the drawing's corner. */
  readonly at: Point;
  readonly toggles: boolean;
  readonly locked: boolean;
  /** Whether the drawing has the keyboard, so that Enter would act on the item. */
  readonly focused: boolean;
  /** In place of a balanced case's. */
  readonly facts?: ReadoutFacts;
}

export interface ReadoutFacts {
  readonly title: string;
  readonly rows: readonly (readonly [string, string])[];
  /** Under a heading of their own. */
  readonly more?: Pick<ReadoutFacts, 'title' | 'rows'>;
  readonly broken: readonly string[];
  readonly hint?: string;
  /** What a click does to the branch. */
  readonly action?: 'open' | 'close';
}

function brokenAt({ scenarios: [shown] }: FlowResult, { kind, id }: DiagramItem): string[] {
  return shown.violations.filter((violation) => violation[kind] === id).map(describeViolation);
}

function busFacts(source: Case, flow: FlowResult, index: number): ReadoutFacts {
  const {
    unfed,
    spare,
    leftOut,
    scenarios: [shown],
  } = flow;
  const bus = source.buses[index];
  const { pKw, qKvar, genKw, genKvar } = scenarioPowers(source, shown.name)[index];
  const state = shown.buses.at(index);
  const supply = shown.sources.find((entry) => entry.bus === bus.id);
  const rows: [string, string][] = [];
  if (unfed.includes(bus.id)) rows.push([text.state, spare?.includes(bus.id) ? text.spare : text.unfed]);
  if (leftOut?.includes(bus.id)) rows.push([text.state, text.leftOut]);
  if (state?.vPu) rows.push([text.voltage, `${pu(state.vPu)}, ${text.kv(state.vPu * bus.kv)}`]);
  if (supply) rows.push([text.supply, text.powers(supply.pKw, supply.qKvar)]);
  if (!bus.source || pKw !== 0 || qKvar !== 0) rows.push([text.load, text.powers(pKw, qKvar)]);
  if (genKw !== 0 || genKvar !== 0) rows.push([text.generation, text.powers(genKw, genKvar)]);
  const { glyphs } = deviceText;
  if (bus.shuntKvar !== 0)
    rows.push([
      bus.shuntKvar > 0 ? glyphs.capacitor : glyphs.reactor,
      deviceText.kvar(Math.abs(bus.shuntKvar)),
    ]);
  const dispatch = shown.dispatch?.find((entry) => entry.bus === bus.id);
  if (dispatch) rows.push([glyphs.dispatch, deviceText.injected(dispatch.qKvar)]);
  if (hasRange(bus)) {
    const { qMinKvar = Math.min(0, bus.qMaxKvar ?? 0), qMaxKvar = Math.max(0, qMinKvar) } = bus;
    rows.push([deviceText.range, deviceText.between(qMinKvar, qMaxKvar)]);
  }
  if (state?.vPu && !bus.source) rows.push([text.marginalLoss, text.kwPerKw(state.lambda)]);
  return {
    title: bus.source ? text.sourceBus(bus.id) : text.bus(bus.id),
    rows,
    broken: brokenAt(flow, { kind: 'bus', id: bus.id }),
  };
}

function branchFacts(source: Case, flow: FlowResult, index: number, toggles: boolean): ReadoutFacts {
  const { id, from, to, rOhm, xOhm, maxA, switchable } = source.branches[index];
  const open = flow.open.includes(id);
  const state = flow.scenarios[0].branches.at(index);
  const rows: [string, string][] = [
    [text.state, open ? (describeEnds(source.branches[index], flow) ?? text.open) : text.closed],
  ];
  if (state && state.currentA > 0) {
    rows.push(
      state.pFromKw >= state.pToKw
        ? [text.fromBus(from), text.powers(state.pFromKw, state.qFromKvar)]
        : [text.fromBus(to), text.powers(state.pToKw, state.qToKvar)],
      [text.current, text.amperes(state.currentA, maxA)],
      [text.loss, kw(state.lossKw)],
    );
    if (state.loading !== undefined) rows.push([text.loading, percent(state.loading)]);
  }
  rows.push([text.impedance, text.ohms(rOhm, xOhm)]);
  const action = open ? 'close' : 'open';
  return {
    title: text.branch(id, from, to),
    rows,
    broken: brokenAt(flow, { kind: 'branch', id }),
    hint: switchable ? undefined : text.fixedBranch,
    action: toggles ? action : undefined,
  };
}

export function balancedFacts(
  source: Case,
  flow: FlowResult,
  item: DiagramItem,
  toggles: boolean,
): ReadoutFacts {
  const index = indexOf(source, item);
  return item.kind === 'bus' ? busFacts(source, flow, index) : branchFacts(source, flow, index, toggles);
}

function FactList({ title, rows }: Pick<ReadoutFacts, 'title' | 'rows'>): JSX.Element {
  return (
    <>
      <strong>{title}</strong>
      <dl>
        {rows.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

/** The numbers of the bus or branch pointed at, beside it and inside the drawing. */
export function Readout({
  case: source,
  flow,
  item,
  at,
  toggles,
  locked,
  focused,
  facts,
}: ReadoutProps): JSX.Element {
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const frame = card.current?.offsetParent;
    if (!card.current || !frame) return;
    const { offsetWidth: width, offsetHeight: height, style } = card.current;
    const beside = (place: number, size: number, room: number): string =>
      `${Math.max(0, place + GAP_PX + size <= room ? place + GAP_PX : place - GAP_PX - size)}px`;
    style.left = beside(at.x, width, frame.clientWidth);
    style.top = beside(at.y, height, frame.clientHeight);
  });
  const { more, broken, hint, action, ...main } = facts ?? balancedFacts(source, flow, item, toggles);
  return (
    <div ref={card} className="diagram-readout" data-testid="diagram-readout">
      <FactList {...main} />
      {more && <FactList {...more} />}
      {broken.map((violation) => (
        <p key={violation} className="diagram-broken">
          {violation}
        </p>
      ))}
      {flow.scenarios[0].binding
        ?.filter((limit) => limit[item.kind] === item.id)
        .map((limit) => (
          <p key={limit.kind} className="diagram-binding">
            {describeBinding(limit)}
          </p>
        ))}
      {locked && <p>{text.lockedBranch}</p>}
      {hint && <p>{hint}</p>}
      {action && <p>{(focused ? text.clickOrEnterTo : text.clickTo)[action]}</p>}
    </div>
  );
}
