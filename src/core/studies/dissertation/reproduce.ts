/** Sets the results of `planDissertation`'s runs beside the published ones. */
import { BASE_SCENARIO, todayOpen } from '../../model/case';
import type { Case, Topology } from '../../model/case';
import type { SolveResult } from '../../run/result';
import { isCutShort } from '../../run/standing';
import { balancedFlow } from '../balanced-flow';
import { pricer } from '../compare/table';
import type { Pricer } from '../compare/table';
import { OWN_SCENARIOS, runKey } from './plan';
import { PUBLISHED } from './published';
import type { DissertationCase, PublishedCase } from './published';
import { dataNotes, losesTheSame, misprint, runReasons, unloadedStretch } from './reasons';
import { agreementOf } from './rows';
import type { Reported, ReproducedPart, ReproducedRow, RowSubject } from './rows';

/** By each run's key. A run that is under way or was stopped gives its result so far. */
export type DissertationResults = ReadonlyMap<string, SolveResult>;

const BASE = [BASE_SCENARIO];

type RowDraft = Pick<ReproducedRow, 'subject' | 'scenarios' | 'run' | 'published' | 'live' | 'open'>;

/** One case's rows. It keeps its power flows, so that asking again as results arrive costs little. */
export class CaseReproducer {
  private readonly name: DissertationCase;
  private readonly source: Case;
  private readonly printed: PublishedCase;
  private readonly pricers = new Map<string, Pricer>();
  private results: DissertationResults = new Map();

  constructor(name: DissertationCase, source: Case) {
    this.name = name;
    this.source = source;
    this.printed = PUBLISHED[name];
  }

  parts(results: DissertationResults): ReproducedPart[] {
    this.results = results;
    const { name, source, printed } = this;
    const parts: ReproducedPart[] = [
      { case: name, kind: 'optimum', rows: this.optimumRows(), notes: dataNotes(name, source) },
      { case: name, kind: 'iterations', table: '4.1', rows: this.iterationRows(), notes: [] },
      { case: name, kind: 'scenarios', table: printed.robust?.table, rows: this.scenarioRows(), notes: [] },
      { case: name, kind: 'runs', rows: this.runRows(), notes: [] },
    ];
    return parts.filter(({ rows }) => rows.length > 0);
  }

  private pricer(scenarios: readonly string[]): Pricer {
    const price = this.pricers.get(scenarios.join()) ?? pricer(this.source, scenarios);
    this.pricers.set(scenarios.join(), price);
    return price;
  }

  private hasEnded(run: string | null): boolean {
    const result = run === null ? undefined : this.results.get(run);
    return run === null || (result !== undefined && !isCutShort(result));
  }

  /** The topology of a run that has ended, and its status. */
  private answer(run: string): (Reported & { readonly open: Topology }) | null {
    const { open, status } = this.results.get(run) ?? {};
    return open && this.hasEnded(run) ? { open, status } : null;
  }

  private judged(draft: RowDraft, isFinal = this.hasEnded(draft.run)): ReproducedRow {
    const { published, live, scenarios } = draft;
    if (!live || !isFinal) return { ...draft, agreement: 'unfinished', reasons: [] };
    if (!published)
      return { ...draft, agreement: 'unpublished', reasons: [{ code: 'own-scenarios', inferred: false }] };
    const price = this.pricer(scenarios);
    const agreement = agreementOf(published, live, (one, other) => losesTheSame(price, one, other));
    const reasons =
      published.open && live.open ? unloadedStretch(this.source, price, published.open, live.open) : [];
    return { ...draft, agreement, reasons: agreement === 'tie' ? reasons : [] };
  }

  /** Adds the reason for a least loss that is not the published one. */
  private withMisprint(row: ReproducedRow): ReproducedRow {
    const { leastKw, source } = this.printed;
    const liveKw = row.live?.kw?.[0];
    if (row.agreement !== 'differs' || row.published?.kw?.[0] !== leastKw || liveKw === undefined) return row;
    const sourceKw = source.kw.reduce((total, kw) => total + kw, 0);
    return { ...row, reasons: [...misprint(this.source, leastKw, sourceKw, liveKw), ...row.reasons] };
  }

  private optimumRows(): ReproducedRow[] {
    const { source, printed } = this;
    const run = runKey(this.name, 'benders');
    const answer = this.answer(run);
    const lossOf = (open: Topology): number[] => [this.pricer(BASE)(open).sumKw ?? NaN];
    const flow = answer && balancedFlow(source, { open: answer.open }).scenarios[0];
    const sentKw = (branch?: string): number =>
      (branch ? flow?.branches.find(({ id }) => id === branch)?.pFromKw : flow?.sources[0].pKw) ?? NaN;
    const row = (subject: RowSubject, published: Reported, live: Reported | null): ReproducedRow =>
      this.judged({ subject, scenarios: BASE, run, published, live, open: answer?.open ?? printed.open });
    const today = todayOpen(source);
    return [
      this.judged({
        subject: { kind: 'today' },
        scenarios: BASE,
        run: null,
        published: { kw: [printed.todayKw] },
        live: { kw: lossOf(today) },
        open: today,
      }),
      this.withMisprint(
        row(
          { kind: 'least' },
          { kw: [printed.leastKw] },
          answer && { kw: lossOf(answer.open), status: answer.status },
        ),
      ),
      row({ kind: 'open' }, { open: printed.open }, answer && { open: answer.open }),
      ...printed.source.kw.map((kw, k) => {
        const branch = printed.source.branches?.[k];
        return row({ kind: 'source', branch }, { kw: [kw] }, flow && { kw: [sentKw(branch)] });
      }),
    ];
  }

  private iterationRows(): ReproducedRow[] {
    const run = runKey(this.name, 'ferreira');
    return (this.printed.steps ?? []).map(({ open, kw }, k) => {
      const point = this.results.get(run)?.trace.at(k);
      const live = point?.open
        ? { open: point.open, kw: [point.upperKw ?? NaN], lowerKw: point.lowerKw }
        : null;
      const subject = { kind: 'iteration', iteration: k + 1 } as const;
      const published = { open, kw: [kw] };
      return this.judged({ subject, scenarios: BASE, run, published, live, open: live?.open ?? open }, true);
    });
  }

  private scenarioRows(): ReproducedRow[] {
    const { robust } = this.printed;
    const scenarios = robust?.scenarios ?? OWN_SCENARIOS;
    return (robust?.rows ?? [null]).map((printed) => {
      const scenario = printed?.bestFor;
      const run = runKey(this.name, 'benders', scenario ? [scenario] : scenarios);
      const answer = this.answer(run);
      const losses = answer && this.pricer(scenarios)(answer.open);
      const kw = [...(losses?.cells.map(({ lossKw }) => lossKw ?? NaN) ?? []), losses?.sumKw ?? NaN];
      return this.judged({
        subject: scenario ? { kind: 'best', scenario } : { kind: 'robust' },
        scenarios,
        run,
        published: printed && { open: printed.open, kw: printed.kw },
        live: answer && { ...answer, kw },
        open: answer?.open ?? printed?.open ?? null,
      });
    });
  }

  private runRows(): ReproducedRow[] {
    const { robust, leastKw, open, run } = this.printed;
    const rows = [this.runRow(BASE, { kw: [leastKw], open, ...run })];
    if (!robust) return rows;
    const [best] = robust.rows;
    return [
      ...rows,
      this.runRow(robust.scenarios, { kw: best.kw.slice(-1), open: best.open, ...robust.run }),
    ];
  }

  private runRow(scenarios: readonly string[], published: Reported): ReproducedRow {
    const [run, proof] = [runKey(this.name, 'ferreira', scenarios), runKey(this.name, 'benders', scenarios)];
    const live = reportOf(this.results.get(run));
    const benders = this.hasEnded(proof) ? reportOf(this.results.get(proof)) : null;
    const open = live?.open ?? published.open ?? null;
    const row = this.judged({ subject: { kind: 'run' }, scenarios, run, published, live, open });
    const reasons = live && row.agreement !== 'unfinished' ? runReasons(published, live, benders) : [];
    return this.withMisprint({ ...row, benders, reasons: [...row.reasons, ...reasons] });
  }
}

function reportOf(result: SolveResult | undefined): Reported | null {
  if (!result?.open || result.objectiveKw === null) return null;
  const { open, objectiveKw, iterations, seconds, status } = result;
  return { open, kw: [objectiveKw], iterations, seconds, status };
}
