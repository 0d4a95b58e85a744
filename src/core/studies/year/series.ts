/** One switch state's power flow at every step, kept in columns: its memory grows with the steps alone. */
import type { FlowResult, Violation } from '../../evaluation/limits/report';
import { excessOf } from '../../evaluation/limits/violations';
import type { Case } from '../../model/case';
import { stepReader } from './reader';
import type { SeriesOptions, StepReading } from './reader';

export type { SeriesOptions } from './reader';

/** Each column has a place for every step. A figure is NaN where the step has no solution. */
export interface StepColumns {
  readonly steps: readonly number[];
  readonly hours: readonly number[];
  readonly lossKw: readonly number[];
  readonly vMinPu: readonly number[];
  readonly vMaxPu: readonly number[];
  /** The largest share of a rating that any branch carries; also NaN where none has a rating. */
  readonly loading: readonly number[];
  /** The limit that is broken most, or null. */
  readonly breach: readonly (Violation | null)[];
}

export interface StepSeries extends StepColumns {
  readonly state: Omit<FlowResult, 'scenarios' | 'movedLimits'>;
  /** How many steps were asked for. The columns hold fewer while it is under way. */
  readonly total: number;
}

/** A piece has about this many buses' flows in it. */
const PIECE_WORK = 20_000;

export function columnsOf(readings: readonly StepReading[]): StepColumns {
  return {
    steps: readings.map(({ step }) => step),
    hours: readings.map(({ hours }) => hours),
    lossKw: readings.map(({ summary }) => summary.lossKw ?? NaN),
    vMinPu: readings.map(({ summary }) => summary.vMinPu ?? NaN),
    vMaxPu: readings.map(({ summary }) => summary.vMaxPu ?? NaN),
    loading: readings.map(({ loading }) => loading),
    breach: readings.map(({ summary }) => summary.violations[0] ?? null),
  };
}

/** The series a few steps at a time, so that a caller can show progress, and stop. The default is every step. */
export function* seriesPieces(source: Case, options: SeriesOptions = {}): Generator<StepSeries, void> {
  const { state, loadings, read } = stepReader(source, options);
  const size = Math.ceil(PIECE_WORK / source.buses.length);
  for (let first = 0; first < loadings.length; first += size)
    yield {
      state,
      total: loadings.length,
      ...columnsOf(loadings.slice(first, first + size).map(read)),
    };
}

/** There must be at least one piece. */
export function joinSeries(pieces: readonly StepSeries[]): StepSeries {
  const joined = <Value>(pick: (piece: StepSeries) => readonly Value[]): Value[] =>
    ([] as Value[]).concat(...pieces.map(pick));
  return {
    ...pieces[0],
    steps: joined(({ steps }) => steps),
    hours: joined(({ hours }) => hours),
    lossKw: joined(({ lossKw }) => lossKw),
    vMinPu: joined(({ vMinPu }) => vMinPu),
    vMaxPu: joined(({ vMaxPu }) => vMaxPu),
    loading: joined(({ loading }) => loading),
    breach: joined(({ breach }) => breach),
  };
}

export function seriesOf(source: Case, options: SeriesOptions = {}): StepSeries {
  return joinSeries([...seriesPieces(source, options)]);
}

/** How far the step at this place is beyond its limits, as in `excessOf`: 0 within them, and infinite without a solution. */
export function excessAt({ lossKw, breach }: Pick<StepColumns, 'lossKw' | 'breach'>, at: number): number {
  if (Number.isNaN(lossKw[at])) return Infinity;
  const broken = breach[at];
  return broken ? excessOf(broken.value, broken.limit) || 1 : 0;
}
