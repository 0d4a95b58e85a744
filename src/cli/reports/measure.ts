import type { ScenarioSummary } from '../../core/evaluation/limits/report';
import type { SolveOptions } from '../../core/run/options';
import type { Solution } from '../../index';
import { fixed } from '../../words/common/numbers';
import { counted } from '../../words/common/phrases';
import { DECIMALS } from '../terminal/layout';

/** A further column in the table of scenarios. */
export interface ScenarioColumn {
  readonly head: string;
  readonly cell: (scenario: ScenarioSummary, index: number) => string;
}

/** How a report names, computes and shows a run's objective. */
export interface PrintedMeasure {
  readonly label: string;
  /** What is minimised, unless that is one scenario's loss. */
  readonly goal?: string;
  /** Follows the answer's value. */
  readonly where: string;
  /** Follows a gap that is not a share of the answer's value. */
  readonly gapBase: string;
  readonly unit: string;
  readonly figure: (value: number) => string;
  readonly text: (value: number) => string;
  /** A scenario's part in the objective, and the objective of them all. */
  readonly part: (scenario: ScenarioSummary, index: number) => number;
  readonly of: (scenarios: readonly ScenarioSummary[]) => number;
  readonly columns: readonly ScenarioColumn[];
}

export function lossOf({ lossKw }: ScenarioSummary): number {
  return lossKw ?? Infinity;
}

function inUnit(
  unit: string,
  size: number,
  decimals: number = DECIMALS,
): Pick<PrintedMeasure, 'unit' | 'figure' | 'text'> {
  const figure = (value: number): string => fixed(value / size, decimals);
  return { unit, figure, text: (value) => `${figure(value)} ${unit}` };
}

const PLAIN = { ...inUnit('kW', 1), gapBase: '', columns: [] };

/** Over steps, a report gives totals in place of the table of scenarios. */
const ENERGY: PrintedMeasure = {
  ...PLAIN,
  ...inUnit('kWh', 1, 2),
  label: 'Energy lost',
  where: '',
  part: lossOf,
  of: () => NaN,
};

export function measureOf(solution: Solution, options: SolveOptions): PrintedMeasure {
  if (options.budget !== undefined) return budgetMeasure(options);
  if (solution.objective === 'sum' && solution.span) return ENERGY;
  if (solution.objective === 'sum') return sumMeasure(solution, options);
  return solution.objective === 'worst' ? worstMeasure(solution) : regretMeasure(solution);
}

function sumMeasure({ scenarios }: Solution, { weights, hours }: SolveOptions): PrintedMeasure {
  const weightOf = (index: number): number => weights?.[index] ?? 1;
  const part: PrintedMeasure['part'] = (scenario, index) => weightOf(index) * lossOf(scenario);
  const over = counted(scenarios.length, 'scenario', 'scenarios');
  const weight: ScenarioColumn = { head: hours ? 'Hours' : 'Weight', cell: (_, s) => String(weightOf(s)) };
  const sum: PrintedMeasure = {
    ...PLAIN,
    label: 'Loss',
    where: weights ? `, summed by weight over ${over}` : scenarios.length > 1 ? `, summed over ${over}` : '',
    part,
    of: (all) => all.reduce((total, scenario, s) => total + part(scenario, s), 0),
    columns: weights ? [weight] : [],
  };
  if (!hours) return sum;
  const energy = inUnit('MWh', 1000);
  const totalHours = scenarios.reduce((total, _, s) => total + weightOf(s), 0);
  return {
    ...sum,
    ...energy,
    label: 'Energy lost',
    where: ` in ${totalHours.toLocaleString('en')} h, over ${over}`,
    columns: [weight, { head: 'Energy (MWh)', cell: (scenario, s) => energy.figure(part(scenario, s)) }],
  };
}

/** The objective that is the largest of the scenarios' parts. */
function largest(
  { scenarios }: Solution,
  part: PrintedMeasure['part'],
): Pick<PrintedMeasure, 'part' | 'of' | 'where'> {
  const of: PrintedMeasure['of'] = (all) =>
    all.reduce((most, each, s) => Math.max(most, part(each, s)), -Infinity);
  const most = of(scenarios);
  const decisive = scenarios.find((scenario, s) => part(scenario, s) === most);
  return { part, of, where: decisive ? `, in ${decisive.name}` : '' };
}

function worstMeasure(solution: Solution): PrintedMeasure {
  return {
    ...PLAIN,
    ...largest(solution, lossOf),
    label: 'Worst loss',
    goal: 'worst: the largest loss of any scenario',
  };
}

function regretMeasure(solution: Solution): PrintedMeasure {
  const references = new Map(solution.references?.map(({ scenario, lossKw }) => [scenario, lossKw]));
  const referenceOf = ({ name }: ScenarioSummary): number => references.get(name) ?? NaN;
  const regretOf = (scenario: ScenarioSummary): number => lossOf(scenario) - referenceOf(scenario);
  return {
    ...PLAIN,
    // Of many steps, only some have their references reported, and the one that decides is among them.
    ...largest(solution, (scenario) => (references.has(scenario.name) ? regretOf(scenario) : -Infinity)),
    label: 'Regret',
    goal: "regret: the most that a scenario's loss exceeds its reference, the least that it can have",
    gapBase: ' of the largest reference',
    columns: [
      { head: 'Reference (kW)', cell: (scenario) => PLAIN.figure(referenceOf(scenario)) },
      { head: 'Regret (kW)', cell: (scenario) => PLAIN.figure(regretOf(scenario)) },
    ],
  };
}

function budgetMeasure({ deviation = 0, budget, budgetCuts }: SolveOptions): PrintedMeasure {
  const cuts = budgetCuts === 'dual' ? ', by Benders-dual cuts' : '';
  const share = (deviation * 100).toLocaleString('en');
  return {
    ...PLAIN,
    label: 'Worst loss',
    goal: `the worst loss with each bus within ±${share}% and a budget of ${budget}${cuts}`,
    where: ', at the worst point found',
    part: lossOf,
    of: ([centre]) => lossOf(centre),
  };
}
