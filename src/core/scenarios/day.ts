import { seededRandom } from '../model/random';
import { normal } from './normal';

export const DAY_SHAPES = ['homes', 'offices', 'industry', 'solar', 'wind'] as const;
export type DayShape = (typeof DAY_SHAPES)[number];

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const [SUNRISE, SUNSET] = [6, 18];
const WIND = { meanMps: 8, sigmaMps: 3, persistence: 0.85, cutInMps: 3, ratedMps: 12, cutOutMps: 25 };

function hump(hour: number, centre: number, width: number): number {
  const apart = Math.abs(hour - centre);
  return Math.exp(-0.5 * (Math.min(apart, 24 - apart) / width) ** 2);
}

function plateau(hour: number, from: number, to: number): number {
  return 1 / (1 + Math.exp(1.5 * (from - hour))) / (1 + Math.exp(1.5 * (hour - to)));
}

function peakingAtOne(shape: (hour: number) => number): number[] {
  const values = HOURS.map(shape);
  const peak = Math.max(...values);
  return values.map((value) => value / peak);
}

function turbineOutput(speedMps: number): number {
  const { cutInMps, ratedMps, cutOutMps } = WIND;
  if (speedMps <= cutInMps || speedMps >= cutOutMps) return 0;
  return Math.min(1, (speedMps ** 3 - cutInMps ** 3) / (ratedMps ** 3 - cutInMps ** 3));
}

function windOutput(seed: number): number[] {
  const random = seededRandom(seed);
  let z = normal(random);
  return HOURS.map(() => {
    z = WIND.persistence * z + Math.sqrt(1 - WIND.persistence ** 2) * normal(random);
    return turbineOutput(WIND.meanMps + WIND.sigmaMps * z);
  });
}

/** Shares of the peak, for hours 0 to 23. They are illustrative, not measured. Only the wind takes the seed. */
export function dayShapes(seed: number): Record<DayShape, number[]> {
  return {
    homes: peakingAtOne((hour) => 0.35 + 0.3 * hump(hour, 8, 2) + 0.65 * hump(hour, 19, 2.5)),
    offices: peakingAtOne((hour) => 0.3 + 0.7 * plateau(hour, 7.5, 18)),
    industry: peakingAtOne((hour) => 0.65 + 0.35 * plateau(hour, 5.5, 21.5)),
    solar: HOURS.map((hour) =>
      hour > SUNRISE && hour < SUNSET ? Math.sin((Math.PI * (hour - SUNRISE)) / (SUNSET - SUNRISE)) : 0,
    ),
    wind: windOutput(seed),
  };
}
