// The town's made-up year, hour by hour: what each kind of load draws as a share of its peak, and what the sun gives.
import { round, seeded } from './map.mjs';
import { CENTRE, LOAD_KINDS, SEED, SUN } from './plan.mjs';

export const FIRST_HOUR = '2025-01-01 00:00';
const FIRST_DAY = Date.parse(FIRST_HOUR.slice(0, 10));
const DAYS = 365;
/** The town is south of the equator. */
const COLDEST_DAY = 196;
/** Days of the year, from 0. */
const HOLIDAYS = new Set([0, 107, 110, 120, 358, 359]);

/** By hour from midnight, in per cent of the day's highest. */
// prettier-ignore
const DAY = {
  homes:        [42, 36, 33, 32, 32, 36, 50, 66, 62, 52, 48, 47, 49, 47, 46, 49, 59, 78, 95, 100, 95, 84, 69, 53],
  homesWeekend: [46, 39, 35, 33, 32, 33, 38, 48, 61, 68, 69, 70, 72, 67, 62, 62, 68, 80, 93, 97, 92, 83, 71, 57],
  shops:        [30, 29, 28, 28, 29, 32, 40, 56, 78, 93, 98, 100, 99, 98, 98, 97, 95, 90, 78, 62, 48, 40, 35, 32],
  industry:     [42, 41, 41, 41, 42, 50, 74, 92, 99, 100, 100, 98, 88, 96, 99, 96, 86, 68, 54, 49, 47, 46, 44, 43],
  farms:        [44, 43, 43, 45, 60, 88, 100, 92, 72, 62, 58, 58, 58, 58, 60, 70, 88, 98, 90, 72, 60, 53, 48, 45],
};

const turn = (share) => Math.cos(2 * Math.PI * share);
const radians = (degrees) => (degrees * Math.PI) / 180;

/** Spells of cold and of cloud last a few days. `cold` is about 1 in midwinter and −1 in midsummer. */
function weather(random) {
  let [spell, cover] = [0, 0];
  return Array.from({ length: DAYS }, (_, day) => {
    spell = 0.75 * spell + 0.5 * (random() - 0.5);
    cover = 0.5 * cover + random() - 0.5;
    const season = turn((day - COLDEST_DAY) / DAYS);
    const cloud = Math.min(0.85, Math.max(0, 0.25 + 0.12 * season + 0.9 * cover));
    const weekday = HOLIDAYS.has(day) ? 0 : new Date(FIRST_DAY + day * 86_400_000).getUTCDay();
    return { day, weekday, cold: season + spell, cloud };
  });
}

/** Above `floor`, a day off keeps only this share of a working day's load. */
const rested = (percent, floor, share) => floor + (percent - floor) * share;

const SHARE = {
  homes({ weekday, cold }, hour) {
    const percent = (weekday % 6 === 0 ? DAY.homesWeekend : DAY.homes)[hour];
    return (percent / 100) * (0.72 + 0.24 * Math.max(cold, -0.4));
  },
  shops({ weekday, cold }, hour) {
    const percent = rested(DAY.shops[hour], 28, [0.25, 1, 1, 1, 1, 1, 0.8][weekday]);
    return (percent / 100) * (0.8 + 0.14 * Math.max(0, -cold) + 0.08 * Math.max(0, cold));
  },
  industry({ day, weekday }, hour) {
    const isShut = day < 12 || day > 356;
    return rested(DAY.industry[hour], 30, isShut ? 0.1 : [0.1, 1, 1, 1, 1, 0.95, 0.3][weekday]) / 105;
  },
  /** Milking, and in dry summer weather the pumps. */
  farms({ cold, cloud }, hour) {
    const pumps = hour >= 9 && hour < 21 ? 0.3 * Math.max(0, -cold) * (1 - cloud) : 0;
    return (0.72 * DAY.farms[hour]) / 100 + pumps;
  },
};

function sunShare({ day, cloud }, hour, random) {
  const [latitude, declination] = [radians(CENTRE.lat), radians(-23.44 * turn((day + 10) / DAYS))];
  const height =
    Math.sin(latitude) * Math.sin(declination) +
    Math.cos(latitude) * Math.cos(declination) * turn((hour + 0.5 - 12) / 24);
  return SUN.noon * Math.max(0, height) * Math.max(0.08, 1 - cloud * (0.7 + 0.6 * random()));
}

/** A bus holds its power in `base`, so each factor is a share of the peak over the share in `base`. */
export function townShapes() {
  const random = seeded(SEED + 1);
  const days = weather(random);
  const hourly = (factorOf) =>
    days.flatMap((day) => Array.from({ length: 24 }, (_, hour) => factorOf(day, hour)));
  const loads = Object.entries(LOAD_KINDS).map(([name, { share }]) => ({
    name,
    factors: hourly((day, hour) =>
      round((SHARE[name](day, hour) * (0.98 + 0.04 * random())) / share.base, 2),
    ),
  }));
  return [
    ...loads,
    { name: 'sun', factors: hourly((day, hour) => round(sunShare(day, hour, random) / SUN.base, 1)) },
  ];
}
