import type { Case, Topology } from '../../model/case';
import { keyOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { stateOf } from '../../model/ids';
import type { SwitchState } from '../../model/state';
import { resolveState } from '../../evaluation/slave/ends';
import type { CommonOptions, SolveOptions } from '../../run/options';
import type { Violation } from '../../evaluation/limits/report';
import { pricerOf } from '../../run/pricer';
import { flawOf } from '../../topology/flaws';
import type { Flaw } from '../../topology/flaws';

/** Losses this close, in kW, share the mark of the best. */
export const TIE_KW = 1e-6;

export interface LossCell {
  /** Null where the power flow has no solution. */
  readonly lossKw: number | null;
  readonly violations: readonly Violation[];
  /** Without a flaw, solved and within every limit. */
  readonly admissible: boolean;
}

/** One topology under every scenario of a study. */
export interface LossRow extends SwitchState {
  readonly radial: boolean;
  /** Why no search could have chosen it. */
  readonly flaw?: Flaw;
  /** Admissible in every scenario. */
  readonly safe: boolean;
  readonly cells: readonly LossCell[];
  /** Null where some power flow has no solution. */
  readonly sumKw: number | null;
  readonly worstKw: number | null;
}

/** The options that decide what a state costs, and whether it keeps the limits. */
export type Rules = Omit<CommonOptions, 'scenarios'> & Pick<SolveOptions, 'maxSwitchings'>;

/** Takes ids with their ends, as the option `open` does. */
export type Pricer = (open: Topology) => LossRow;

export function topologyKey(open: Topology): string {
  return JSON.stringify(open);
}

/** Prices topologies in these scenarios by the AC power flow, each only once. */
export function pricer(source: Case, scenarios: readonly string[], rules: Rules = {}): Pricer {
  const flows = pricerOf(source, { ...rules, scenarios });
  const { network, loadings } = flows;
  const known = new Map<string, LossRow>();

  function price(decision: Decision): LossRow {
    const { forest } = flows.setTopology(decision);
    const { radial } = forest;
    const flaw = flawOf(network, decision.closed, forest, rules.maxSwitchings);
    const cells = loadings.map((loading): LossCell => {
      const { lossKw, violations } = flows.summaryOf(loading);
      return { lossKw, violations, admissible: !flaw && lossKw !== null && violations.length === 0 };
    });
    const losses = cells.flatMap((cell) => cell.lossKw ?? []);
    const solved = losses.length === cells.length;
    return {
      ...stateOf(network, decision),
      radial,
      ...(flaw && { flaw }),
      safe: cells.every((cell) => cell.admissible),
      cells,
      sumKw: solved ? losses.reduce((total, loss) => total + loss, 0) : null,
      worstKw: solved ? Math.max(...losses) : null,
    };
  }

  return (open) => {
    const named = known.get(topologyKey(open));
    if (named) return named;
    const decision = resolveState(network, loadings, open);
    const row = known.get(keyOf(decision)) ?? price(decision);
    known.set(topologyKey(open), row).set(keyOf(decision), row);
    return row;
  };
}

/** Null where there are no values. */
export function leastOf(values: readonly (number | null | undefined)[]): number | null {
  const present = values.filter((value) => typeof value === 'number');
  return present.length > 0 ? Math.min(...present) : null;
}

/** A loss won by breaking a limit is never the best. */
export function isBest(valueKw: number | null, admissible: boolean, leastKw: number | null): boolean {
  return admissible && valueKw !== null && leastKw !== null && valueKw <= leastKw + TIE_KW;
}

/** The branches that are open in some of the topologies and closed in others. */
export function differingBranches(topologies: readonly Topology[]): string[] {
  const sets = topologies.map((open) => new Set(open));
  return [...new Set(topologies.flat())].filter((id) => !sets.every((open) => open.has(id)));
}
