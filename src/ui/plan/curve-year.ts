/** The curve's yearly figures from the case's own steps, as a plan has them. */
import { isWholeYear } from '../../core/studies/plan/saving';
import type { Tariff } from '../../core/studies/plan/saving';
import type { SeriesOptions, StepSeries } from '../../core/studies/year/series';
import { totalsOf } from '../../core/studies/year/totals';
import type { StepTotals } from '../../core/studies/year/totals';
import type { SwitchingCurve } from '../../state/planning';
import { MOST_KEPT, useSeries } from '../../state/series';
import type { PricedSeries } from '../../state/series';
import { openList } from '../../state/switching';
import { placesGenerator } from '../solve/answers';
import type { CurvePoint } from './points';

const totalled = new WeakMap<StepSeries, StepTotals>();

function totals(series: StepSeries | undefined): StepTotals | undefined {
  if (series && !totalled.has(series)) totalled.set(series, totalsOf(series));
  return series && totalled.get(series);
}

/** Weights are the user's own account of the year, and a placed generator has no profile. */
function isSummed({ case: source, options }: SwitchingCurve, points: readonly CurvePoint[]): boolean {
  const generates = points.some(({ run }) => placesGenerator(run.result));
  return source.profiles !== undefined && !source.circuit && !options.weights && !generates;
}

/** Today's state, then each point's. No more are asked for than can be kept together. */
function questionsOf(
  { options: { lock } }: SwitchingCurve,
  points: readonly CurvePoint[],
): (SeriesOptions | null)[] {
  const today: SeriesOptions = { limits: 'strict', lock };
  const asked = new Set([JSON.stringify(today)]);
  const questions = points.map(({ run: { result }, used, saving }) => {
    const open = result && openList(result);
    if (!open || !saving) return null;
    const question =
      used === 0 && !result.placements?.length ? today : { ...today, open, placements: result.placements };
    const key = JSON.stringify(question);
    if (asked.size < MOST_KEPT) asked.add(key);
    return asked.has(key) ? question : null;
  });
  return [today, ...questions];
}

interface CurveYear {
  /** A yearly figure that is not priced is NaN. */
  readonly points: readonly CurvePoint[];
  /** Null where the yearly figures are from the scenarios. */
  readonly priced: PricedSeries | null;
}

/** The pricing waits for the searches to end, so as not to slow them. */
export function useCurveYear(
  curve: SwitchingCurve,
  points: readonly CurvePoint[],
  tariff: Tariff,
  isTracing: boolean,
): CurveYear {
  const summed = isSummed(curve, points);
  const priced = useSeries(curve.case, summed && !isTracing ? questionsOf(curve, points) : []);
  if (!summed) return { points, priced: null };
  const [today, ...after] = priced.series.map(totals);
  const own = today?.hours ?? NaN;
  const years = isWholeYear(own) ? 1 : own / tariff.hours;
  return {
    priced,
    points: points.map((point, k) => {
      const yearlyMwh = ((today?.energyKwh ?? NaN) - (after.at(k)?.energyKwh ?? NaN)) / years / 1000;
      return {
        ...point,
        saving: point.saving && { ...point.saving, yearlyMwh, yearlyMoney: yearlyMwh * tariff.price },
      };
    }),
  };
}
