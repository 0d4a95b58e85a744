/** What a report says of states over many steps. */
import type { StepSpan } from '../../core/evaluation/steps/digest';
import type { Case } from '../../core/model/case';
import { timelineOf } from '../../core/model/timeline';
import type { StepExtreme, StepTotals } from '../../core/studies/year/totals';
import { fixed, kw, percent, pu } from '../../words/common/numbers';
import { counted } from '../../words/common/phrases';
import { describeBreach, hoursText, kwhText, stepDater } from '../../words/year';
import { table } from '../terminal/layout';

const WORST_SHOWN = 5;

export function describeSpan({ steps, hours }: StepSpan): string {
  return `${counted(steps, 'step')}, ${hoursText(hours)}`;
}

function figureRows(
  totals: StepTotals,
  dateOf: (step: number) => string,
): Record<string, string | undefined> {
  const { energyKwh, breachHours, unsolvedHours } = totals;
  const at = (extreme: StepExtreme | null, text: (value: number) => string): string | undefined =>
    extreme ? `${text(extreme.value)} at ${dateOf(extreme.step)}` : undefined;
  return {
    'Energy lost': energyKwh === null ? 'not known' : kwhText(energyKwh, 2),
    'In breach': hoursText(breachHours),
    'No solution': unsolvedHours > 0 ? hoursText(unsolvedHours) : undefined,
    'Highest loss': at(totals.peakLossKw, kw),
    'Lowest V': at(totals.vMinPu, (value) => pu(value, 5)),
    'Highest V': at(totals.vMaxPu, (value) => pu(value, 5)),
    'Highest loading': at(totals.loading, percent),
  };
}

function worstBlock(heading: string, { worst }: StepTotals, dateOf: (step: number) => string): string[] {
  if (worst.length === 0) return [];
  const rows = worst
    .slice(0, WORST_SHOWN)
    .map((one) => [String(one.step), dateOf(one.step), describeBreach(one)]);
  return [heading, ...table(['right', 'left', 'left'], [['Step', 'When', 'Worst breach'], ...rows])];
}

/** The states side by side, and the worst steps of each. A state that stands alone has an empty name. */
export function stepBlocks(source: Case, states: Readonly<Record<string, StepTotals>>): string[][] {
  const dateOf = stepDater(timelineOf(source));
  const names = Object.keys(states);
  if (names.length === 0) return [];
  const columns = Object.values(states).map((totals) => figureRows(totals, dateOf));
  const rows = Object.keys(columns[0])
    .filter((label) => columns.some((column) => column[label] !== undefined))
    .map((label) => [label].concat(columns.map((column) => column[label] ?? '–')));
  return [
    table(['left', ...names.map(() => 'left' as const)], names[0] ? [['', ...names], ...rows] : rows),
    ...Object.entries(states).map(([name, totals]) =>
      worstBlock(`The worst steps${name && `, ${name.toLowerCase()}`}:`, totals, dateOf),
    ),
  ];
}

/** Today's state is priced against the limits as they are stated. */
export function describeEnergyToday(today: StepTotals, afterKwh: number | null | undefined): string {
  const { energyKwh, breachHours } = today;
  if (energyKwh === null) return `no power-flow solution for ${hoursText(today.unsolvedHours)}`;
  const state = `${fixed(energyKwh, 2)} kWh${breachHours > 0 ? `, outside its limits for ${hoursText(breachHours)}` : ''}`;
  const saved = energyKwh > 0 ? 1 - (afterKwh ?? energyKwh) / energyKwh : 0;
  return Math.abs(saved) < 1e-9
    ? state
    : `${state}; the answer loses ${percent(Math.abs(saved))} ${saved > 0 ? 'less' : 'more'}`;
}
