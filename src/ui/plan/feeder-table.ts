/** The report's table of feeders, today and after the plan. */
import type { FlowResult } from '../../core/evaluation/limits/report';
import { feederBalances } from '../../core/studies/feeders';
import type { FeederBalance, FeederFigures } from '../../core/studies/feeders';
import { fixed, kw } from '../../words/common/numbers';
import { escapeXml, tag } from '../export/svg';
import { scenarioLabel } from '../kit/bundled';
import { feederLabel } from '../network/colouring';
import { feederColours } from '../network/feeder-colours';
import { each, section, words } from './markup';
import type { SwitchingSheet } from './sheet';
import { text } from './text';

const MOST_TRANSFERS = 20;
/** In the order of `text.feederColumns`. */
const CELLS: readonly ((figures: FeederFigures) => string)[] = [
  ({ loadKw }) => fixed(loadKw, 0),
  ({ lossKw }) => fixed(lossKw, 2),
  ({ vMinPu }) => fixed(vMinPu, 4),
  ({ loading }) => fixed(loading === null ? null : 100 * loading, 1),
];

function row(heading: string, [today, after]: readonly FeederFigures[], columns: number): string {
  const cells = CELLS.slice(0, columns).map((cell) => {
    const changed = cell(today) === cell(after) ? undefined : 'changed';
    return words('td', cell(today)) + tag('td', { class: changed }, escapeXml(cell(after)));
  });
  return tag('tr', {}, tag('th', { scope: 'row' }, heading) + cells.join(''));
}

function head(columns: number): string {
  const names = text.feederColumns.slice(0, columns);
  const upper = names.map((name) => tag('th', { colspan: 2 }, escapeXml(name)));
  const lower = names.map(() => each('th', text.moments));
  const first = tag('th', { rowspan: 2 }, escapeXml(text.feeder));
  return tag('thead', {}, tag('tr', {}, first + upper.join('')) + tag('tr', {}, lower.join('')));
}

function notes({ source }: SwitchingSheet, states: readonly FeederBalance[]): string[] {
  const { transfers } = states[1];
  const listed = transfers
    .slice(0, MOST_TRANSFERS)
    .map(({ from, to, loadKw }) =>
      text.transfer(kw(loadKw, 0), from && feederLabel(source, from), feederLabel(source, to)),
    );
  return [
    ...listed,
    ...(transfers.length > listed.length ? [text.moreTransfers(transfers.length - listed.length)] : []),
    ...states.flatMap(({ unfedKw }, k) => (unfedKw ? text.unfedLoad(text.moments[k], kw(unfedKw, 0)) : [])),
    ...states.flatMap(({ meshed }, k) => (meshed ? text.joinedFeeders(text.moments[k]) : [])),
  ];
}

/** Nothing where there is one feeder, whose figures are the network's. */
export function feederSection(sheet: SwitchingSheet, flows: readonly FlowResult[]): string {
  const { source, bare } = sheet;
  const states = [bare?.case ?? source, source].map((one, k) => feederBalances(one, flows[k])[0]);
  if (states[0].feeders.length < 2) return '';
  const columns = CELLS.length - (states.some(({ total }) => total.loading !== null) ? 0 : 1);
  const colours = feederColours(source);
  const feeders = states[0].feeders.map(({ name }, f) => {
    const heading = tag('i', { style: `background:${colours[f]}` }) + escapeXml(feederLabel(source, name));
    return row(
      heading,
      states.map((state) => state.feeders[f]),
      columns,
    );
  });
  const sums = (['substations', 'total'] as const)
    .filter(
      (part) =>
        part === 'total' || states.some((state) => state[part].loadKw || (state[part].lossKw ?? 0) >= 0.005),
    )
    .map((part) =>
      row(
        escapeXml(text[part]),
        states.map((state) => state[part]),
        columns,
      ),
    );
  const body = tag('tbody', {}, [...feeders, ...sums].join('\n'));
  return section(
    text.feeders(scenarioLabel(states[0].scenario)),
    tag('table', { class: 'feeders' }, head(columns) + body) +
      tag('ul', { class: 'transfers' }, each('li', notes(sheet, states))),
  );
}
