import type { Case } from '../../core/model/case';
import { distinctTopologies } from '../../core/studies/compare/compare';
import type { ComparedLosses, ComparedRow, RowGroup } from '../../core/studies/compare/compare';
import { isRun } from '../../core/studies/compare/conclusion';
import { isBest } from '../../core/studies/compare/table';
import type { Solution } from '../../index';
import type { CompareOptions, PreparedStudy, Study } from '../../library/compare';
import { fixed } from '../../words/common/numbers';
import { describeNoChoice, describeReason } from '../../words/results';
import { describeRules } from '../../words/rules';
import { describeOrigin, describeRegrets } from '../../words/study';
import { scoreBlocks } from './scores-report';
import { DECIMALS, facts, firstOf, MOST_LISTED, paragraphs, table } from '../terminal/layout';
import type { Alignment } from '../terminal/layout';
import { describeCase } from './report';
import { adviceBlock, caseUnder, movedLimitsBlock, stateList } from './states';

/** With more scenarios than this a row of the table would wrap, so the table keeps only its totals. */
const MOST_COLUMNS = 6;
const MOST_TOPOLOGIES = 30;
const TOTALS = ['sumKw', 'worstKw', 'regretKw'] as const;
const TOTAL_HEADS = { sumKw: 'Sum', worstKw: 'Worst', regretKw: 'Regret' };

function marked(valueKw: number | null, admissible: boolean, leastKw: number | null): string {
  const mark = isBest(valueKw, admissible, leastKw) ? '*' : ' ';
  return `${fixed(valueKw, DECIMALS)}${admissible ? mark : '!'}`;
}

function lossBlock(study: Study, groups: readonly RowGroup[]): string[] {
  const { scenarios, leastKw, best } = study;
  const columns = scenarios.length > MOST_COLUMNS ? [] : scenarios;
  // The sum and the worst of one scenario would only repeat its column.
  const totals = scenarios.length > 1 ? TOTALS : TOTALS.slice(-1);
  const cellsOf = (losses: ComparedLosses): string[] => [
    ...columns.map((_, s) => marked(losses.cells[s].lossKw, losses.cells[s].admissible, leastKw[s])),
    ...totals.map((total) => marked(losses[total], losses.safe, best[total])),
  ];
  const heads = [...columns, ...totals.map((total) => TOTAL_HEADS[total])].map((head) => `${head} `);
  const [head, ...lines] = table(
    ['left', ...heads.map((): Alignment => 'right')],
    [['', ...heads], ...groups.map(({ losses }, k) => [`T${k + 1}`, ...cellsOf(losses)])],
  );
  return [
    `Loss in kW${columns.length > 0 ? '' : "; --json has each scenario's"}:`,
    head,
    ...firstOf(lines, MOST_TOPOLOGIES),
    '* least in its column   ! breaks a limit or a rule, has no power-flow solution or is not radial',
    ...[describeRegrets(study)].filter(Boolean),
  ];
}

function topologyBlock(groups: readonly RowGroup[]): string[] {
  const rows = groups.map(({ losses, origins }, k) => [
    `T${k + 1}`,
    stateList(losses),
    firstOf(origins.map(describeOrigin), 4).join('; '),
  ]);
  const [head, ...lines] = table(['left', 'left', 'left'], [['', 'Open', 'Is'], ...rows]);
  return [head, ...firstOf(lines, MOST_TOPOLOGIES)];
}

/** Today's state goes ahead of the scenarios' own optima, so that a long list never cuts it off. */
function groupsOf(study: Study): RowGroup[] {
  const last = ({ origin }: ComparedRow): number => Number(origin.kind === 'single');
  return distinctTopologies({ ...study, rows: study.rows.toSorted((a, b) => last(a) - last(b)) });
}

function unprovenBlock(runs: readonly ComparedRow[], options: CompareOptions): string[] {
  const lines = runs.flatMap(({ origin, status, reason }) =>
    status && reason ? [`${describeOrigin(origin)}: ${status}. ${describeReason(reason, options)}`] : [],
  );
  return firstOf(lines, MOST_LISTED);
}

function describeRuns(runs: readonly ComparedRow[]): string {
  const tally = new Map<string, number>();
  for (const { status } of runs) tally.set(status ?? 'not run', (tally.get(status ?? 'not run') ?? 0) + 1);
  return [...tally].map(([status, count]) => `${count} ${status}`).join(', ');
}

/** What the runs found, for a study that was cut off before its table. */
export function unpricedReport(
  source: Case,
  runs: PreparedStudy['runs'],
  solutions: readonly Solution[],
): string {
  const rows = solutions.map(({ status, open, openEnds }, k) => [
    describeOrigin(runs[k].goal),
    status,
    open ? stateList({ open, openEnds }) : '–',
  ]);
  const found = rows.length > 0 ? table(['left', 'left', 'left'], [['Run', 'Status', 'Open'], ...rows]) : [];
  return paragraphs([facts({ Case: describeCase(source) }), found]);
}

export function compareReport(
  source: Case,
  study: Study,
  solutions: readonly Solution[],
  options: CompareOptions,
): string {
  // The first run is over all the scenarios.
  const { movedLimits, noChoice } = solutions[0];
  const runs = study.rows.filter(isRun);
  const groups = groupsOf(study);
  const rules = describeRules(options);
  const head = facts({
    Case: describeCase(caseUnder(source, options)),
    Scenarios: firstOf(study.scenarios, MOST_COLUMNS).join(', '),
    Rules: rules ? `${rules}; all below holds under these` : undefined,
    Runs: `${describeRuns(runs)}${study.proven ? ' (proven)' : ''}`,
    Choice: noChoice && describeNoChoice(),
  });
  const sentences = study.conclusion.message.split(/(?<=\.) (?=[A-Z])/);
  return paragraphs([
    head,
    topologyBlock(groups),
    lossBlock(study, groups),
    movedLimitsBlock(movedLimits),
    unprovenBlock(runs, options),
    sentences,
    ...scoreBlocks(study.scores),
    adviceBlock(solutions),
  ]);
}
