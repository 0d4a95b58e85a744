import { distinctTopologies } from '../../core/studies/compare/compare';
import type { ComparedLosses, Comparison } from '../../core/studies/compare/compare';
import { topologyKey } from '../../core/studies/compare/table';
import { withEnds } from '../../core/model/state';
import { shown } from '../../words/common/scenario-names';
import { describeOrigin } from '../../words/study';
import { text } from './text';

/** A topology with the letter that it has in every table, chart and drawing. */
export interface Named {
  readonly key: string;
  readonly letter: string;
  readonly name: string;
  readonly losses: ComparedLosses;
  /** Today's, a robust one or a pin: drawn before the one-scenario optima. */
  readonly leading: boolean;
}

/** A to Z, then AA, AB and so on. */
function letterOf(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : letterOf(Math.floor(index / 26) - 1) + last;
}

export function nameTopologies(comparison: Comparison): Named[] {
  return distinctTopologies(comparison).map(({ losses, origins }, index) => ({
    key: topologyKey(withEnds(losses)),
    letter: letterOf(index),
    name: text.andMore(origins.map(describeOrigin)),
    losses,
    leading: origins.some(({ kind }) => kind !== 'single'),
  }));
}

/** With more scenarios than this, equal one-scenario optima share a line of the table. */
const MOST_UNMERGED = 8;

/** The table's lines: each with its name, and the index of the first row that it stands for. */
export function linesOf({ scenarios, rows }: Comparison): { index: number; name: string }[] {
  const lines = new Map<string | number, { index: number; names: string[] }>();
  rows.forEach(({ origin, status, losses }, index) => {
    const merges = scenarios.length > MOST_UNMERGED && origin.kind === 'single' && losses;
    const key = merges ? `${status} ${topologyKey(withEnds(losses))}` : index;
    const line = lines.get(key);
    if (line && origin.kind === 'single') line.names.push(shown(origin.scenario));
    else lines.set(key, { index, names: [describeOrigin(origin)] });
  });
  return [...lines.values()].map(({ index, names }) => ({ index, name: text.andMore(names) }));
}
