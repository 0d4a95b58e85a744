import type { SolveOptions } from '../../core/run/options';
import { quantityOf } from '../../core/run/standing';
import type { ClaimedQuantity } from '../../core/run/standing';
import { language } from '../../words/common/locale';
import { fixed } from '../../words/common/numbers';
import { text } from './full-text';

/** What a run's objective is called, and how its values read. */
export interface Measure {
  readonly goal: ClaimedQuantity;
  readonly name: string;
  readonly unit: string;
  /** The name with its unit, for an axis or a column. */
  readonly title: string;
  /** How many of the run's own units, kW or kWh, make one `unit`. */
  readonly per: number;
  readonly decimals: number;
  readonly number: (value: number | null | undefined) => string;
  readonly amount: (value: number | null | undefined) => string;
}

const measures = new Map<string, Measure>();

/** The same object for the same goal and language, so that memoised charts stay still. */
export function measureOf(options: SolveOptions): Measure {
  const goal = quantityOf(options);
  const [unit, per, decimals] = goal === 'energy' ? [text.mwh, 1000, 3] : [text.kw, 1, 2];
  const name = text.goals[goal];
  const number: Measure['number'] = (value) => fixed((value ?? NaN) / per, decimals);
  const amount: Measure['amount'] = (value) => `${number(value)} ${unit}`;
  const key = `${language()} ${goal}`;
  const measure = measures.get(key) ?? {
    goal,
    name,
    unit,
    title: text.withUnit(name, unit),
    per,
    decimals,
    number,
    amount,
  };
  measures.set(key, measure);
  return measure;
}
