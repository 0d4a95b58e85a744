import type { Case, Topology } from '../model/case';
import { flow } from '../powerflow/flow';
import type { Violation } from '../powerflow/report';

/** Losses this close, in kW, share the mark of the best. */
const TIE_KW = 1e-6;

export interface LossCell {
  /** Null where the power flow has no solution. */
  readonly lossKw: number | null;
  readonly violations: readonly Violation[];
  /** Radial, solved and within every limit. */
  readonly admissible: boolean;
}

/** One topology under every scenario of a study. */
export interface LossRow {
  readonly open: Topology;
  readonly radial: boolean;
  readonly cells: readonly LossCell[];
  readonly sum: LossCell;
}

export interface LossTable {
  /** Null where a run has no topology to show. */
  readonly rows: readonly (LossRow | null)[];
  /** The least admissible loss of each scenario, and of the sum; Infinity without one. */
  readonly leastKw: readonly number[];
  readonly leastSumKw: number;
}

export function priceRow(source: Case, open: Topology, scenarios: readonly string[]): LossRow {
  const { radial, scenarios: flows } = flow(source, { open, scenarios });
  const cells = flows.map(({ lossKw, violations }) => ({
    lossKw,
    violations,
    admissible: radial && lossKw !== null && violations.length === 0,
  }));
  const solved = cells.every((cell) => cell.lossKw !== null);
  const sum = {
    lossKw: solved ? cells.reduce((total, cell) => total + (cell.lossKw ?? 0), 0) : null,
    violations: cells.flatMap((cell) => cell.violations),
    admissible: cells.every((cell) => cell.admissible),
  };
  return { open, radial, cells, sum };
}

export function lossTable(rows: readonly (LossRow | null)[]): LossTable {
  const priced = rows.filter((row) => row !== null);
  return {
    rows,
    leastKw: (priced.at(0)?.cells ?? []).map((_, column) => least(priced.map((row) => row.cells[column]))),
    leastSumKw: least(priced.map((row) => row.sum)),
  };
}

/** A loss won by breaking a limit is never the best. */
export function isBest(cell: LossCell, leastKw: number): boolean {
  return cell.admissible && cell.lossKw !== null && cell.lossKw <= leastKw + TIE_KW;
}

function least(cells: readonly LossCell[]): number {
  return Math.min(...cells.map((cell) => (cell.admissible ? (cell.lossKw ?? Infinity) : Infinity)));
}
