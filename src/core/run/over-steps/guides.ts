/** The few steps that a search starts from. They are chosen by how today's state fares. */
import { placeOfLargest } from '../../evaluation/steps/survey';
import type { StepSurvey } from '../../evaluation/steps/survey';
import type { Loading } from '../../model/loading';

/** A sum is guided by this many steps, and the one of the highest loss. */
const BANDS = 4;

/** By place: what the step weighs in a sum. */
export type Guides = Map<number, number>;

export function everyStep(loadings: readonly Loading[]): Guides {
  return new Map(loadings.map(({ hours = 1 }, s) => [s, hours]));
}

export function peakOf({ lossKw }: StepSurvey): number {
  return placeOfLargest(lossKw.length, (s) => lossKw[s]);
}

/** Steps are put in bands by what the sources give. A band's step is the one whose loss is nearest its mean, and weighs what the band loses. */
export function guidesOfSum(loadings: readonly Loading[], today: StepSurvey): Guides {
  if (loadings.length <= BANDS + 1) return everyStep(loadings);
  const { suppliedKw } = today;
  const lossKw = today.lossKw.map((each) => (each < Infinity ? each : 0));
  const sorted = [...loadings.keys()].toSorted((a, b) => suppliedKw[a] - suppliedKw[b]);
  const guides: Guides = new Map([[peakOf(today), 0]]);
  for (let k = 0; k < BANDS; k++) {
    const band = sorted.slice((k * sorted.length) / BANDS, ((k + 1) * sorted.length) / BANDS);
    const hours = band.reduce((sum, s) => sum + (loadings[s].hours ?? 1), 0);
    const energyKwh = band.reduce((sum, s) => sum + (loadings[s].hours ?? 1) * lossKw[s], 0);
    const s = band[placeOfLargest(band.length, (at) => -Math.abs(lossKw[band[at]] - energyKwh / hours))];
    guides.set(s, lossKw[s] > 0 ? energyKwh / lossKw[s] : hours);
  }
  return guides;
}
