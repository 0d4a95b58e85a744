import type { Case, Topology } from '../../core/model/case';
import { InputError } from '../../core/model/faults';
import { withEnds } from '../../core/model/state';
import type { SolveOptions } from '../../core/run/options';
import { toEnd } from '../../core/run/steps';
import { pricingOf } from '../../core/studies/year/compare';
import { answerPricing, withEveryStep } from '../../core/studies/year/flow';
import { seriesOf } from '../../core/studies/year/series';
import type { StepSeries } from '../../core/studies/year/series';
import { totalsOf } from '../../core/studies/year/totals';
import { applyPlacements, feederFlows, flow } from '../../index';
import type { FeederBalance, FlowResult, Solution } from '../../index';
import { EXIT, UsageError } from '../terminal/exit';
import { checkFeeders, feedersReport } from '../reports/feeders';
import type { FeederFlag } from '../reports/feeders';
import type { CommandJob } from '../running/job';
import { print, printJson, warn } from '../terminal/output';
import { RunRecord } from '../running/record';
import { solveReport } from '../reports/report';
import type { Runner } from '../running/runner';
import { describeWritten } from '../files/save';
import { checkSeriesPath, saveSeries } from '../files/series';
import type { SeriesFlags } from '../files/series';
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
function flowOf(
  source: Case,
  { scenarios, vMinPu, vMaxPu, switchable, lock, controls, step }: SolveOptions,
  open?: Topology,
): FlowResult | null {
  try {
    return flow(source, {
      scenarios,
      vMinPu,
      vMaxPu,
      switchable,
      lock,
      controls,
      step,
      open,
      limits: 'strict',
    });
  } catch (error) {
    // The search refuses the same options.
    if (error instanceof InputError) return null;
    throw error;
  }
}

async function searchOverSteps(
  runner: Runner,
  source: Case,
  options: SolveOptions,
  { dueMs, withToday }: { dueMs: number; withToday: boolean },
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
  { dueMs, withToday }: { dueMs: number; withToday: boolean },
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

/** The answer is priced with the devices that it places. */
function feedersOfRun(
  source: Case,
  options: SolveOptions,
  { solution, today, answer }: Searched,
): FeedersBeforeAfter {
  const { open, openEnds, placements, scenarios } = solution;
  const outputOf = (scenario: string): number =>
    options.generatorOutput?.[scenarios.findIndex(({ name }) => name === scenario)] ?? 1;
  const built = placements?.length ? applyPlacements(source, placements, outputOf) : source;
  const after = source.circuit ? answer : open && flowOf(built, options, withEnds({ open, openEnds }));
  return {
    today: today && feederFlows(caseUnder(source, options), today),
    after: after && feederFlows(caseUnder(built, options), after),
  };
}

function feedersText({ today, after }: FeedersBeforeAfter): string {
  if (after) return feedersReport(after, today);
  return today ? `Today's state only.\n${feedersReport(today)}` : 'There is no power flow to give by feeder.';
}

export const SOLVE_JOB: CommandJob<SolveOptions & FeederFlag & SeriesFlags> = {
  check(options, paths) {
    if (options.force && options.series === undefined)
      throw new UsageError('--force applies only to --series.');
    checkFeeders(options);
    checkSeriesPath(options, paths);
  },
  async run(runner, source, { feeders: wanted = false, series: out, force: _, ...options }, json) {
    const { limitAtMs: dueMs } = runner.clock;
    const searched = await search(runner, source, options, {
      dueMs,
      withToday: !json || wanted || out !== undefined,
    });
    const { solution, series = {} } = searched;
    const feeders = wanted ? feedersOfRun(source, options, searched) : undefined;
    if (json) printJson({ ...solution, feeders });
    else print(searchReport(source, options, searched) + (feeders ? `\n\n${feedersText(feeders)}` : ''));
    if (out !== undefined && Object.keys(series).length === 0)
      warn(`${out} is not written: the time ran out first.`);
    else if (out !== undefined) {
      await saveSeries(source, series, out);
      if (!json) print(`\n${describeWritten([out])}`);
    }
    if (solution.open !== null) return EXIT.answer;
    const why = json ? (solution.reason?.message ?? '') : '';
    warn(`No answer: the status is ${solution.status}. ${why}`.trimEnd());
    if (json) for (const line of adviceBlock([solution])) warn(`hint: ${line}`);
    return EXIT.noAnswer;
  },
  unread: (options, reason) => ({
    ...new RunRecord(options).cutOff(reason.code),
    reason: { ...reason, buses: [], branches: [] },
  }),
};
