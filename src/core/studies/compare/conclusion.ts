import type { Topology } from '../../model/case';
import type { OpenEnds } from '../../model/state';
import type { Violation } from '../../evaluation/limits/report';
import type { ComparedLosses, ComparedRow, ComparisonTable, Origin } from './compare';
import { isCutShort } from '../../run/standing';
import { TIE_KW } from './table';

/** How much more a topology loses than the best row of a scenario, in the scenario where that is most. */
export interface Excess {
  readonly code: 'excess';
  readonly scenario: string;
  readonly kw: number;
  /** Of that best loss; null where it is zero. */
  readonly share: number | null;
}

/** The first scenario in which a topology is not admissible, and in how many it is not. */
export interface Breach {
  readonly code: 'breach';
  readonly scenario: string;
  readonly count: number;
  /** Null where the power flow has no solution. */
  readonly violation: Violation | null;
}

export type Exposure = Excess | Breach | { readonly code: 'not-radial' };

export type Conclusion =
  /** Only `done` of the `total` runs came to their own end. The best topologies may be missing, so nothing follows. */
  | {
      readonly code: 'unfinished';
      readonly scenarioCount: number;
      readonly proven: false;
      readonly done: number;
      readonly total: number;
    }
  /** No row keeps the limits in every scenario; if `proven`, no radial topology under the rules does. */
  | { readonly code: 'none-safe'; readonly scenarioCount: number; readonly proven: boolean }
  | {
      /** `free`: the safe topology is the best row in every scenario. */
      readonly code: 'free' | 'trade-off';
      readonly scenarioCount: number;
      readonly proven: boolean;
      /** The safe row of least regret. */
      readonly open: Topology;
      readonly openEnds?: OpenEnds;
      readonly price: Excess;
      /** The one-scenario optimum that fares worst in another scenario; null if none fares worse than `open`. */
      readonly risk: { readonly origin: Origin; readonly exposure: Excess | Breach } | null;
      readonly today: Exposure;
    };

function excessOf({ cells }: ComparedLosses, { scenarios, leastKw }: ComparisonTable): Excess {
  return cells
    .map(({ lossKw }, s): Excess => {
      const least = leastKw[s] ?? 0;
      const kw = (lossKw ?? least) - least;
      return { code: 'excess', scenario: scenarios[s], kw, share: least > 0 ? kw / least : null };
    })
    .reduce((most, next) => (next.kw > most.kw ? next : most));
}

function exposureOf(row: ComparedLosses, table: ComparisonTable): Excess | Breach {
  const first = row.cells.findIndex((cell) => !cell.admissible);
  if (first < 0) return excessOf(row, table);
  return {
    code: 'breach',
    scenario: table.scenarios[first],
    count: row.cells.filter((cell) => !cell.admissible).length,
    violation: row.cells[first].violations.at(0) ?? null,
  };
}

/** Any broken limit is graver than any loss. */
function gravestFirst(a: Excess | Breach, b: Excess | Breach): number {
  if (a.code === 'breach') return b.code === 'breach' ? b.count - a.count : -1;
  return b.code === 'breach' ? 1 : b.kw - a.kw;
}

/** Whether a search stands behind a row. */
export function isRun({ origin }: ComparedRow): boolean {
  return origin.kind !== 'today' && origin.kind !== 'pinned';
}

/** What safety in every scenario costs, and what is risked without it. */
export function conclude(table: ComparisonTable): Conclusion {
  const { rows, scenarios, best, proven } = table;
  const scenarioCount = scenarios.length;
  const runs = rows.filter(isRun);
  const isRefuted = runs.some(({ status }) => status === 'infeasible');
  if (!table.finished && !isRefuted) {
    const done = runs.filter((row) => row.status !== null && !isCutShort(row)).length;
    return { code: 'unfinished', scenarioCount, proven: false, done, total: runs.length };
  }
  const safe = rows.find(({ losses }) => losses?.safe && losses.regretKw === best.regretKw)?.losses;
  if (!safe || (isRefuted && !table.finished)) return { code: 'none-safe', scenarioCount, proven: isRefuted };
  const price = excessOf(safe, table);
  const risks = rows
    .flatMap(({ origin, losses }) =>
      origin.kind === 'single' && losses ? [{ origin, exposure: exposureOf(losses, table) }] : [],
    )
    .filter(({ exposure }) => exposure.code === 'breach' || exposure.kw > price.kw + TIE_KW)
    .toSorted((a, b) => gravestFirst(a.exposure, b.exposure));
  const today = rows.find(({ origin }) => origin.kind === 'today')?.losses;
  return {
    code: price.kw <= TIE_KW ? 'free' : 'trade-off',
    scenarioCount,
    proven,
    open: safe.open,
    ...(safe.openEnds && { openEnds: safe.openEnds }),
    price,
    risk: risks.at(0) ?? null,
    today: today?.radial ? exposureOf(today, table) : { code: 'not-radial' },
  };
}
