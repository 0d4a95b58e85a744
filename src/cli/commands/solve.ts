import { resolve } from 'node:path';
import { needsLocated, writeGeoJson } from '../../core/io/geojson';
import type { Case, Topology } from '../../core/model/case';
import { InputError } from '../../core/model/faults';
import { selectScenarios } from '../../core/model/loading';
import { withEnds } from '../../core/model/state';
import { rulesOf } from '../../core/run/options';
import type { SolveOptions } from '../../core/run/options';
import { toEnd } from '../../core/run/steps';
import { searchTreeOf } from '../../core/studies/teach/tree/picture';
import { pricingOf } from '../../core/studies/year/compare';
import { answerPricing, withEveryStep } from '../../core/studies/year/flow';
import { seriesOf } from '../../core/studies/year/series';
import type { StepSeries } from '../../core/studies/year/series';
import { totalsOf } from '../../core/studies/year/totals';
import { feederFlows, flow } from '../../index';
import type { FeederBalance, FlowResult, Solution } from '../../index';
import { withDevices } from '../../library/plan';
import { summaryWith, todayFlow } from '../../library/summary';
import type { RunSummary } from '../../library/summary';
import { warnOfCrossedTies, warnOfSlips } from '../reports/warnings';
import { checkMapPath, checkMapStep, MAP_OPTIONS, saveMap } from '../files/map';
import type { MapFlag } from '../files/map';
import { SOLVE_OPTIONS } from '../terminal/options';
import type { OptionTable } from '../terminal/options';
import { EXIT, UsageError } from '../terminal/exit';
import { checkFeeders, FEEDER_OPTIONS, feedersReport } from '../reports/feeders';
import type { FeederFlag } from '../reports/feeders';
import type { CommandJob } from '../running/job';
import { print, printJson, warn } from '../terminal/output';
import { RunRecord } from '../running/record';
import { solveReport } from '../reports/report';
import { treeReport } from '../reports/tree-report';
import type { Runner } from '../running/runner';
import { describeWritten } from '../files/save';
import { checkSeriesPath, csvOption, saveSeries, SERIES_OPTIONS, STDOUT_PATH } from '../files/csv-output';
import type { SeriesFlags } from '../files/csv-output';
import { adviceBlock, caseUnder } from '../reports/states';

export interface Searched {
  readonly solution: Solution;
  /** Null if it was not asked for, or the time ran out first. */
  readonly today: FlowResult | null;
  /** For a case with phases: the answer's own power flow, on the same terms. */
  readonly answer: FlowResult | null;
  /** With `steps`, in place of those two, and against the limits as they are stated. */
  readonly series?: Readonly<Partial<Record<'today' | 'after', StepSeries>>>;
}

/** Of today's state, unless `open` is given, and against the limits as they are stated. */
function flowOf(source: Case, options: SolveOptions, open?: Topology): FlowResult | null {
  return unlessRefused(() => flow(source, { ...rulesOf(options), open, limits: 'strict' }));
}

function unlessRefused<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    // The search refuses the same options.
    if (error instanceof InputError) return null;
    throw error;
  }
}

interface SearchTerms {
  readonly dueMs: number;
  readonly withToday: boolean;
}

async function searchOverSteps(
  runner: Runner,
  source: Case,
  options: SolveOptions,
  { dueMs, withToday }: SearchTerms,
): Promise<Searched> {
  const { clock } = runner;
  const found = await runner.solve(source, options, dueMs);
  runner.endThread();
  const solution = (await clock.within(() => toEnd(withEveryStep(source, options, found)))) ?? found;
  const series: Record<string, StepSeries> = {};
  const wanted = withToday ? { today: pricingOf(options), after: answerPricing(options, solution) } : {};
  for (const [name, pricing] of Object.entries(wanted)) {
    const priced = pricing && (await clock.within(() => seriesOf(source, { ...pricing, limits: 'strict' })));
    if (priced) series[name] = priced;
  }
  return { solution, today: null, answer: null, series };
}

export function searchReport(
  source: Case,
  options: SolveOptions,
  { solution, today, answer, series }: Searched,
): string {
  const totals = series && {
    ...(series.today && { Today: totalsOf(series.today) }),
    ...(series.after && { After: totalsOf(series.after) }),
  };
  return solveReport(source, solution, today, options, answer, totals);
}

/** Today's power flow is made while the other thread searches, so that the report need not wait for it. */
export async function search(
  runner: Runner,
  source: Case,
  options: SolveOptions,
  { dueMs, withToday }: SearchTerms,
): Promise<Searched> {
  if (options.steps !== undefined) return searchOverSteps(runner, source, options, { dueMs, withToday });
  const [solution, today] = await Promise.all([
    runner.solve(source, options, dueMs),
    withToday ? runner.clock.within(() => flowOf(source, options), 0) : null,
  ]);
  runner.endThread();
  const { open, openEnds } = solution;
  const wanted = withToday && source.circuit && open;
  const answer = wanted
    ? await runner.clock.within(() => flowOf(source, options, withEnds({ open, openEnds })))
    : null;
  return { solution, today, answer };
}

/** Null where there is no such state, or the time ran out before its power flow. */
interface FeedersBeforeAfter {
  readonly today: FeederBalance[] | null;
  readonly after: FeederBalance[] | null;
}

/** The answer's power flow, and the case with the devices that it places. */
function builtAnswer(
  source: Case,
  options: SolveOptions,
  { solution, answer }: Searched,
): { built: Case; after: FlowResult | null } {
  const { open, openEnds } = solution;
  const built = withDevices(source, solution, options);
  return {
    built,
    after: source.circuit ? answer : open && flowOf(built, options, withEnds({ open, openEnds })),
  };
}

function feedersOfRun(source: Case, options: SolveOptions, searched: Searched): FeedersBeforeAfter {
  const { today } = searched;
  const { built, after } = builtAnswer(source, options, searched);
  return {
    today: today && feederFlows(caseUnder(source, options), today),
    after: after && feederFlows(caseUnder(built, options), after),
  };
}

function feedersText({ today, after }: FeedersBeforeAfter): string {
  if (after) return feedersReport(after, today);
  return today ? `Today's state only.\n${feedersReport(today)}` : 'There is no power flow to give by feeder.';
}

export interface SolveFlags extends SolveOptions, FeederFlag, SeriesFlags, MapFlag {
  readonly csv?: string;
  readonly tree?: boolean;
}

export const SOLVE_FLAGS: OptionTable<SolveFlags> = {
  ...SOLVE_OPTIONS,
  ...FEEDER_OPTIONS,
  ...SERIES_OPTIONS,
  ...MAP_OPTIONS,
  csv: csvOption('a one-row summary'),
  tree: { flag: '--tree', help: 'also show the search tree, node by node', read: () => true },
};

function checkFlags(flags: SolveFlags, paths: readonly string[]): void {
  const { force = false, csv, series, geojson } = flags;
  if (force && (csv ?? series ?? geojson) === undefined)
    throw new UsageError('--force applies only to --series, --csv and --geojson.');
  if (csv !== undefined && series !== undefined && resolve(csv) === resolve(series))
    throw new UsageError('--csv and --series name the same file.');
  checkFeeders(flags);
  checkSeriesPath(flags, paths);
  checkMapStep(flags);
  if (geojson !== undefined) checkMapPath(geojson, force, paths);
}

/** Before the search, so that a slip is not found only after it. */
function checkMappable(source: Case, { scenarios }: SolveOptions): void {
  needsLocated(source);
  if (selectScenarios(source, scenarios).length > 1)
    throw new UsageError('--geojson holds one scenario. Name one, or give the answer to flow --open.');
}

/** Writes what `--series` and `--geojson` ask for, and gives the paths written. */
async function saveAnswer(source: Case, flags: SolveFlags, searched: Searched): Promise<string[]> {
  const { series = {}, solution } = searched;
  const out = flags.series ?? flags.geojson;
  if (out === undefined) return [];
  const { built, after } = flags.geojson ? builtAnswer(source, flags, searched) : {};
  if (built && after) await saveMap(writeGeoJson(caseUnder(built, flags), after), out);
  else if (Object.keys(series).length > 0) await saveSeries(source, series, out);
  else {
    warn(
      `${out} is not written: ${built && !solution.open ? 'there is no answer' : 'the time ran out first'}.`,
    );
    return [];
  }
  return [out];
}

/** `onSummary` gets the run's row, if it is given. */
export function solveJob(onSummary?: (summary: RunSummary) => void): CommandJob<SolveFlags> {
  return {
    check: checkFlags,
    async run(runner, source, flags, json) {
      const { feeders: wanted = false, series, geojson, csv, tree: withTree, force: _, ...options } = flags;
      if (withTree) runner.treeEvents = [];
      const { clock } = runner;
      const reports = !json && csv !== STDOUT_PATH;
      if (geojson !== undefined) checkMappable(source, options);
      warnOfSlips(source, options);
      const withToday = reports || wanted || (series ?? geojson) !== undefined;
      const hasToday = withToday && options.steps === undefined;
      const [searched, today] = await Promise.all([
        search(runner, source, options, { dueMs: clock.limitAtMs, withToday }),
        onSummary && !hasToday
          ? clock.within(() => unlessRefused(() => todayFlow(source, options)), 0)
          : null,
      ]);
      const { solution } = searched;
      onSummary?.(summaryWith(source, solution, options, today ?? searched.today));
      const feeders = wanted ? feedersOfRun(source, options, searched) : undefined;
      const tree = runner.treeEvents?.length ? searchTreeOf(runner.treeEvents) : undefined;
      if (json) printJson({ ...solution, feeders, tree });
      if (reports)
        print(searchReport(source, options, searched) + (feeders ? `\n\n${feedersText(feeders)}` : ''));
      if (reports && tree) print(`\n${treeReport(tree)}`);
      const written = await saveAnswer(source, flags, searched);
      if (reports && written.length > 0) print(`\n${describeWritten(written)}`);
      warnOfCrossedTies(source, [solution]);
      if (solution.open !== null) return EXIT.answer;
      const why = reports ? '' : (solution.reason?.message ?? '');
      warn(`No answer: the status is ${solution.status}. ${why}`.trimEnd());
      if (!reports) for (const line of adviceBlock([solution])) warn(`hint: ${line}`);
      return EXIT.noAnswer;
    },
    unread: (options, reason) => ({
      ...new RunRecord(options).cutOff(reason.code),
      reason: { ...reason, buses: [], branches: [] },
    }),
  };
}
