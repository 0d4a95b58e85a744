import { PRINTED_DECIMALS } from '../core/studies/dissertation/published';
import type {
  Agreement,
  Explanation,
  Reported,
  ReproducedPart,
  ReproducedRow,
} from '../core/studies/dissertation/rows';
import { localised } from './common/locale';
import { fixed, kw } from './common/numbers';
import { shown } from './common/scenario-names';
import * as en from './en/dissertation';
import * as pt from './pt/dissertation';

export const dissertationWords = localised(en, pt);
const words = dissertationWords;

const MINUTES_FROM = 120;
const LEAST_SECONDS = 0.1;

export function describeSubject({ subject, scenarios }: ReproducedRow): string {
  const named = subject.kind === 'best' ? { ...subject, scenario: shown(subject.scenario) } : subject;
  return words.subject(named, scenarios.map((name) => shown(name)).join(' + '));
}

/** How to read a part's losses, where each row has several. */
export function describeSums({ kind, rows }: ReproducedPart): string {
  return kind === 'scenarios' ? words.sumOf(rows[0].scenarios.map((name) => shown(name)).join(' + ')) : '';
}

export function describeExplanation(reason: Explanation): string {
  return (words.reasons[reason.code] as (values: Explanation) => string)(reason);
}

function lossesText(values: readonly number[]): string {
  const terms = values.slice(0, -1).map((value) => fixed(value, PRINTED_DECIMALS));
  return (terms.length > 0 ? `${terms.join(' + ')} = ` : '') + kw(values.at(-1), PRINTED_DECIMALS);
}

function timeText(seconds: number): string {
  if (seconds < LEAST_SECONDS) return `< ${fixed(LEAST_SECONDS, 1)} s`;
  const [value, unit] = seconds < MINUTES_FROM ? [seconds, 's'] : [seconds / 60, 'min'];
  return `${fixed(value, Number.isInteger(value) ? 0 : 1)} ${unit}`;
}

/** A result in short phrases, its main figure first. */
export function describeReported({
  open,
  kw: values,
  iterations,
  seconds,
  status,
  lowerKw,
}: Reported): string[] {
  const effort = [
    iterations !== undefined && words.iterations(iterations),
    seconds !== undefined && timeText(seconds),
  ];
  return [
    values && lossesText(values),
    open && (values ? words.opens(open.join(', ')) : open.join(', ')),
    effort.filter(Boolean).join(', '),
    typeof lowerKw === 'number' && words.lower(kw(lowerKw)),
    status && (status === 'optimal' ? words.proven : words.unproven),
  ].filter((phrase) => typeof phrase === 'string' && phrase !== '') as string[];
}

/** The sentences of a part's reasons, each once. A row refers to them by their place here, from 1. */
export function footnotesOf({ rows }: ReproducedPart): string[] {
  return [...new Set(rows.flatMap(({ reasons }) => reasons.map(describeExplanation)))];
}

/** How many rows there are of each agreement, leaving out those of which there are none. */
export function tallyOf(parts: readonly ReproducedPart[]): [Agreement, number][] {
  const all = parts.flatMap(({ rows }) => rows.map(({ agreement }) => agreement));
  return (Object.keys(en.agreements) as Agreement[])
    .map((one): [Agreement, number] => [one, all.filter((other) => other === one).length])
    .filter(([, count]) => count > 0);
}
