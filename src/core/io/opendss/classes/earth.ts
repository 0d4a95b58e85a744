/** A conductor's own impedance and that of the return through the earth, in ohms a metre, by OpenDSS's three models. */
import { inverse, magnitude, ONE, plus, times } from '../../../model/complex';
import type { Complex } from '../../../model/complex';
import type { EarthModel } from './object';

/** To OpenDSS's digits. */
export const MU_0 = 12.56637e-7;

export interface Earth {
  readonly model: EarthModel;
  readonly ohmMetres: number;
  readonly hz: number;
}

/** The earth's term for two conductors, from the sum of their heights and the distance across between them. */
export function earthImpedance({ model, ohmMetres, hz }: Earth, heights: number, across: number): Complex {
  const scale = hz * MU_0;
  if (model === 'carson') return [(scale * Math.PI) / 4, scale * Math.log(658.5 * Math.sqrt(ohmMetres / hz))];
  if (model === 'fullcarson') return times(carsonSeries(heights, across, hz / ohmMetres), 2 * scale);
  // Deri puts a perfect mirror at a complex depth.
  const depth = Math.sqrt(ohmMetres / (4 * Math.PI * scale));
  const down: Complex = [heights + 2 * depth, -2 * depth];
  const squared = plus(times(down, down), [across * across, 0]);
  return [(-scale * Math.atan2(squared[1], squared[0])) / 2, (scale * Math.log(magnitude(squared))) / 2];
}

/** Carson's P and Q to the fourth power, with the distance to the image. */
function carsonSeries(heights: number, across: number, hzOverRho: number): Complex {
  const distance = Math.hypot(heights, across);
  const angle = Math.acos(heights / distance);
  const m = 2.8099e-3 * distance * Math.sqrt(hzOverRho);
  const plain = (power: number): number => m ** power * Math.cos(power * angle);
  const logged = (power: number, constant: number): number =>
    (constant - Math.log(m)) * plain(power) + m ** power * angle * Math.sin(power * angle);
  const [b1, b2, c2] = [Math.SQRT2 / 6, 1 / 16, 1.3659315];
  const [b3, b4, c4] = [b1 / 15, b2 / 24, c2 + 1 / 4 + 1 / 6];
  const quarter = Math.PI / 4;
  return [
    Math.PI / 8 - b1 * plain(1) + b2 * logged(2, c2) + b3 * plain(3) - quarter * b4 * plain(4),
    Math.log((1.85138 * distance) / m) / 2 +
      b1 * plain(1) -
      quarter * b2 * plain(2) +
      b3 * plain(3) -
      b4 * logged(4, c4),
  ];
}

/** Deri's model works out the skin effect from the resistance to direct current; the others take the file's `rac`. */
export function ownResistance({ model, hz }: Earth, acOhm: number, dcOhm: number): number {
  if (model !== 'deri') return acOhm;
  const size = Math.sqrt((hz * MU_0) / dcOhm);
  const z: Complex = [size, size];
  const ratio = magnitude(z) > 35 ? ONE : times(bessel(0, z), inverse(bessel(1, z)));
  return ((ratio[0] - ratio[1]) * Math.sqrt(dcOhm * hz * MU_0)) / 2;
}

/** The modified Bessel function of the first kind, by its series. */
function bessel(order: 0 | 1, z: Complex): Complex {
  const quarterSquare = times(times(z, z), 1 / 4);
  let term = order === 0 ? ONE : times(z, 1 / 2);
  let sum = term;
  for (let k = 1; magnitude(term) > 1e-17 * magnitude(sum); k++) {
    term = times(times(term, quarterSquare), 1 / (k * (k + order)));
    sum = plus(sum, term);
  }
  return sum;
}
