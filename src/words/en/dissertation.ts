import type {
  Agreement,
  ExplanationValues,
  ReproducedPart,
  RowSubject,
} from '../../core/studies/dissertation/rows';
import { fixed, kw } from '../common/numbers';
import { counted, listed } from '../common/phrases';
import type { Wording } from '../common/phrases';

export const citation: string =
  'S. C. de A. Ferreira, Reconfiguração de Sistemas de Distribuição Através de Técnica de Decomposição e Otimização Robusta (MSc dissertation, UFJF, 2017)';

export const agreements: Readonly<Record<Agreement, string>> = {
  agrees: 'agrees',
  tie: 'ties: same loss',
  'same-answer': 'same answer',
  differs: 'differs',
  unpublished: 'not published',
  unfinished: 'unfinished',
};

export function part({ kind, table }: Pick<ReproducedPart, 'kind' | 'table'>): string {
  const title = {
    optimum: 'Today and the optimum',
    iterations: 'The published method, step by step',
    scenarios: 'Several scenarios',
    runs: 'Runs of the published method',
  }[kind];
  return table ? `${title} (Table ${table})` : title;
}

export function subject(row: RowSubject, scenarios: string): string {
  if (row.kind === 'source') return row.branch ? `Source power into branch ${row.branch}` : 'Source power';
  if (row.kind === 'iteration') return `Iteration ${row.iteration}`;
  if (row.kind === 'best') return `Best for ${row.scenario}`;
  return {
    today: 'Loss today',
    least: 'Least loss',
    open: 'Open branches',
    robust: 'Robust: least sum',
    run: `For ${scenarios}`,
  }[row.kind];
}

export const opens = (list: string): string => `open ${list}`;
export const iterations = (count: number): string => counted(count, 'iteration');
export const lower = (amount: string): string => `LI ${amount} (estimate)`;
export const sumOf = (scenarios: string): string => `Losses are given as ${scenarios} = their sum.`;
export const proven: string = 'proven';
export const unproven: string = 'not proven';

export const reasons: Wording<ExplanationValues> = {
  misprint: ({ publishedKw, liveKw, sourceKw, loadKw }) =>
    `Our copy of the dissertation reads ${kw(publishedKw)}. But its own source power, ${kw(sourceKw)}, less the load of ${kw(loadKw)}, leaves ${kw(liveKw)}, as computed here. We infer a slip in one digit, in print or in our copy.`,
  'unloaded-stretch': ({ branches, buses }) =>
    `Opening any one of branches ${listed(branches)} gives the same loss, since buses ${listed(buses)}, between them, have no load.`,
  iterations: ({ published, live }) =>
    `It took ${fixed(live, 0)} iterations here and ${fixed(published, 0)} there. We infer that the runs took different paths: the path depends on the first topology, the stopping tolerance, and which of several equally good answers the master’s solver returns.`,
  'missed-optimum': ({ liveKw, provenKw }) =>
    `Here ferreira stopped at ${kw(liveKw)}, above the proven ${kw(provenKw)}: its cut is an estimate, and can cut off the optimum. We infer that the published run met the optimum before a cut hid it.`,
  'other-machine': () =>
    'The published times are from another computer and program, so times are not compared.',
  'own-scenarios': () =>
    'The dissertation could not solve this feeder with several scenarios, and gives none. s1 and s2 are ours, drawn as it draws its others: each load 40% up or down, by a coin toss.',
  'per-unit': ({ kv }) =>
    `The dissertation’s tables for this feeder are headed Ω and kW. We infer that they are in per unit on 100 MVA and in MW, and convert them at ${fixed(kv, 0)} kV.`,
  'branch-ends': ({ branch, from, to }) =>
    `Here branch ${branch} joins buses ${from} and ${to}. Our copy of the published table has it otherwise, which we infer is a slip.`,
};
