import type { ScenarioFlow, ScenarioSummary } from '../../core/evaluation/limits/report';
import type { WorstPoint } from '../../core/evaluation/limits/report';
import { fixed, kw, percent, pu } from '../../words/common/numbers';
import { counted } from '../../words/common/phrases';
import { describeViolation } from '../../words/results';
import { bindingBlock, dispatchBlock } from './devices';
import { DECIMALS, facts, firstOf, MOST_LISTED, table } from '../terminal/layout';
import type { Alignment } from '../terminal/layout';
import { lossOf } from './measure';
import type { PrintedMeasure } from './measure';

/** A day in hours is listed whole. Of more scenarios than this, only the few that matter most are. */
const MOST_SCENARIOS = 30;
const FEW_SCENARIOS = 10;
const MOST_BROKEN_SCENARIOS = 5;

export function scenarioBlocks(scenarios: readonly ScenarioSummary[], measure?: PrintedMeasure): string[][] {
  if (scenarios.length === 0) return [];
  const { part = lossOf, columns = [] }: Partial<PrintedMeasure> = measure ?? {};
  const all = scenarios.map((scenario, index) => ({ scenario, index, size: part(scenario, index) }));
  const many = all.length > MOST_SCENARIOS;
  const shown = many ? all.toSorted((a, b) => b.size - a.size || 0).slice(0, FEW_SCENARIOS) : all;
  const figures = shown.map(({ scenario, index }) => [
    scenario.name,
    scenario.converged ? fixed(scenario.lossKw, DECIMALS) : 'no solution',
    ...columns.map(({ cell }) => cell(scenario, index)),
    fixed(scenario.vMinPu, 5),
    scenario.vMinBus ?? '–',
    fixed(scenario.vMaxPu, 5),
  ]);
  const heads = [
    'Scenario',
    'Loss (kW)',
    ...columns.map(({ head }) => head),
    'Lowest V (pu)',
    'At bus',
    'Highest V (pu)',
  ];
  const alignments = heads.map((head): Alignment =>
    ['Scenario', 'At bus'].includes(head) ? 'left' : 'right',
  );
  const listing = table(alignments, [heads, ...figures]);
  const caption = `The ${FEW_SCENARIOS} scenarios that count most; --json has all ${fixed(all.length, 0)}:`;
  return [
    ...(many ? [overview(scenarios), [caption, ...listing]] : [listing, sourceBlock(scenarios)]),
    ...[dispatchBlock, bindingBlock].map((block) => block(shown.map(({ scenario }) => scenario))),
    ...violationBlocks(scenarios),
  ];
}

function overview(scenarios: readonly ScenarioSummary[]): string[] {
  const solved = scenarios.filter(({ converged }) => converged);
  const unsolved = scenarios.length - solved.length;
  if (solved.length === 0) return ['No scenario has a power-flow solution.'];
  const losses = solved.map(lossOf).toSorted((a, b) => a - b);
  const mean = losses.reduce((sum, loss) => sum + loss) / losses.length;
  const lowest = solved.reduce((a, b) => ((b.vMinPu ?? Infinity) < (a.vMinPu ?? Infinity) ? b : a));
  return facts({
    Losses: `least ${kw(losses[0])}, mean ${kw(mean)}, most ${kw(losses.at(-1))}`,
    'Lowest V': `${pu(lowest.vMinPu, 5)} at bus ${lowest.vMinBus ?? '–'} in ${lowest.name}`,
    'No solution': unsolved > 0 ? counted(unsolved, 'scenario', 'scenarios') : undefined,
  });
}

function sourceBlock(scenarios: readonly ScenarioSummary[]): string[] {
  const rows = scenarios.flatMap(({ name, sources }) =>
    sources.map(({ bus, pKw, qKvar }) => [name, bus, fixed(pKw, 2), fixed(qKvar, 2)]),
  );
  const heads = ['Scenario', 'Source', 'P (kW)', 'Q (kvar)'];
  return rows.length > 0 ? table(['left', 'left', 'right', 'right'], [heads, ...rows]) : [];
}

/** Each scenario's most loaded branch, of those that have a rating. */
export function loadingBlock(scenarios: readonly ScenarioFlow[]): string[] {
  const peaks = scenarios.flatMap(({ name, branches }) => {
    const rated = branches.flatMap(({ id, loading }) =>
      loading === undefined ? [] : [{ name, id, loading }],
    );
    return rated.length > 0 ? [rated.reduce((a, b) => (b.loading > a.loading ? b : a))] : [];
  });
  if (peaks.length === 0) return [];
  const shown =
    peaks.length > MOST_SCENARIOS
      ? peaks.toSorted((a, b) => b.loading - a.loading).slice(0, FEW_SCENARIOS)
      : peaks;
  return table(
    ['left', 'left', 'right'],
    [
      ['Scenario', 'Most loaded branch', 'Of its rating'],
      ...shown.map(({ name, id, loading }) => [name, id, percent(loading)]),
    ],
  );
}

/** The figures of some states, by their names, one below another in each scenario. */
export function besideBlock(states: Readonly<Record<string, readonly ScenarioSummary[]>>): string[] {
  const [first] = Object.values(states);
  const rows = first.flatMap((_, s) =>
    Object.entries(states).flatMap(([state, scenarios]) =>
      scenarios
        .slice(s, s + 1)
        .map(({ name, converged, lossKw, vMinPu, vMaxPu, violations }) => [
          name,
          state,
          converged ? fixed(lossKw, DECIMALS) : 'no solution',
          fixed(vMinPu, 5),
          fixed(vMaxPu, 5),
          converged ? fixed(violations.length, 0) : '–',
        ]),
    ),
  );
  const heads = ['Scenario', 'State', 'Loss (kW)', 'Lowest V (pu)', 'Highest V (pu)', 'Broken limits'];
  const [head, ...lines] = table(['left', 'left', 'right', 'right', 'right', 'right'], [heads, ...rows]);
  return [head, ...firstOf(lines, MOST_LISTED)];
}

/** `when` follows the word "limits". */
export function violationBlocks(scenarios: readonly ScenarioSummary[], when = ''): string[][] {
  const broken = scenarios.filter(({ violations }) => violations.length > 0);
  const blocks = broken.slice(0, MOST_BROKEN_SCENARIOS).map((one) => violationBlock(one, when));
  const rest = broken.slice(MOST_BROKEN_SCENARIOS).map(({ name }) => name);
  if (rest.length === 0) return blocks;
  return [...blocks, [`Limits${when} are also broken in ${firstOf(rest, MOST_LISTED).join(', ')}.`]];
}

function violationBlock({ name, violations }: ScenarioSummary, when: string): string[] {
  const lines = violations.map((violation) => describeViolation(violation));
  return [
    `${counted(violations.length, 'broken limit', 'broken limits')}${when} in ${name}:`,
    ...firstOf(lines, MOST_LISTED).map((line) => `  ${line}`),
  ];
}

export function worstPointBlock({ buses }: WorstPoint): string[] {
  if (buses.length === 0) return ['At the worst point no bus deviates.'];
  const signed = (z: number): string => `${z > 0 ? '+' : ''}${fixed(z, 2)}`;
  const generates = buses.some(({ genZ }) => genZ !== 0);
  const heads = [
    'Bus',
    'Load z',
    'P (kW)',
    'Q (kvar)',
    ...(generates ? ['Generation z', 'Generation (kW)'] : []),
  ];
  const rows = buses.map(({ bus, loadZ, pKw, qKvar, genZ, genKw }) =>
    [bus, signed(loadZ), fixed(pKw, 2), fixed(qKvar, 2), signed(genZ), fixed(genKw, 2)].slice(
      0,
      heads.length,
    ),
  );
  const [head, ...lines] = table(
    heads.map((_, column) => (column === 0 ? 'left' : 'right')),
    [heads, ...rows],
  );
  return [
    `At the worst point ${counted(buses.length, 'bus deviates', 'buses deviate')}; z = ±1 is the whole deviation:`,
    head,
    ...firstOf(lines, 2 * MOST_LISTED),
  ];
}
