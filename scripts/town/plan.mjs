// What is chosen about the town, as against drawn by lot. A place is [column, row] on its grid of streets, from the north-west.

export const SEED = 7;
export const KV = 11;
/** In the open South Atlantic, so that nobody takes the town for a real one. */
export const CENTRE = { lon: -25, lat: -35 };
export const GRID = { columns: 19, rows: 13, blockKm: 0.3 };

export const LINE_KINDS = {
  'main cable': { rOhmPerKm: 0.206, xOhmPerKm: 0.1, maxA: 300, overhead: false },
  'side cable': { rOhmPerKm: 0.443, xOhmPerKm: 0.12, maxA: 190, overhead: false },
  'main overhead': { rOhmPerKm: 0.306, xOhmPerKm: 0.35, maxA: 290, overhead: true },
  'side overhead': { rOhmPerKm: 0.835, xOhmPerKm: 0.39, maxA: 140, overhead: true },
};

/** `kw` is the range of a load's own peak, `kwEach` a customer's part of it, and `share` is how much of that it draws in each scenario. */
export const LOAD_KINDS = {
  homes: { kw: [35, 110], kwEach: 1.6, powerFactor: 0.96, share: { base: 0.7, evening: 1, noon: 0.4 } },
  shops: { kw: [70, 170], kwEach: 9, powerFactor: 0.92, share: { base: 0.9, evening: 0.75, noon: 0.7 } },
  industry: {
    kw: [150, 380],
    kwEach: 120,
    powerFactor: 0.88,
    share: { base: 0.9, evening: 0.45, noon: 0.6 },
  },
  farms: { kw: [12, 45], kwEach: 8, powerFactor: 0.9, share: { base: 0.75, evening: 0.9, noon: 0.55 } },
};
export const SUN = { base: 0.1, evening: 0, noon: 0.95 };
export const INDUSTRIAL_ESTATE = { at: [13, 10], blocks: 1.8 };

/** Each is the nearest load of its kind. */
export const ESSENTIALS = [
  { name: 'Hospital', near: [10, 5], kind: 'shops', priority: 10 },
  { name: 'Waterworks', near: [12, 11], kind: 'industry', priority: 5 },
];

/** Lasting faults a year, and the hours to repair one. A cable fails less often, and takes longer. */
export const FAILURES = {
  cable: { failuresPerKm: 0.04, repairH: 10 },
  overhead: { failuresPerKm: 0.12, repairH: 4 },
  transformer: { failuresPerYear: 0.01, repairH: 24 },
};

export const TRANSFORMER = { kv: 33, kva: 16000, rPu: 0.005, xPu: 0.09, tap: 0.975 };
export const SUBSTATIONS = [
  { name: 'West', at: [1, 6], grid: [-0.3, 6.2] },
  { name: 'East', at: [17, 6], grid: [18.3, 5.8] },
];

/**
 * Mains run along the streets through their corners, and have a switch on each numbered span.
 * One with a name is a feeder, and starts with its breaker.
 */
// prettier-ignore
export const MAINS = [
  { name: 'Orchard', corners: [[1, 6], [1, 4], [3, 4], [3, 2], [6, 2], [6, 1], [12, 1]], switches: [8, 12, 14] },
  { name: 'Market', corners: [[1, 6], [7, 6], [7, 5], [13, 5]], switches: [6, 9, 11] },
  { name: 'Mill', corners: [[1, 6], [1, 8], [3, 8], [3, 10], [5, 10]], switches: [5] },
  { name: 'College', corners: [[17, 6], [17, 4], [16, 4], [16, 2], [13, 2]], switches: [5] },
  { name: 'Station', corners: [[17, 6], [14, 6], [14, 5]], switches: [] },
  { name: 'Foundry', corners: [[17, 6], [17, 8], [15, 8], [15, 10], [12, 10], [12, 11], [8, 11], [8, 10], [6, 10]], switches: [10, 14] },
  { corners: [[5, 6], [5, 8], [7, 8]], switches: [0] },
  { corners: [[7, 10], [7, 9]], switches: [] },
  { corners: [[8, 5], [8, 3]], switches: [] },
  { corners: [[8, 1], [8, 2]], switches: [] },
  { corners: [[11, 5], [11, 7], [10, 7]], switches: [] },
  { corners: [[12, 1], [12, 2]], switches: [] },
];

/** Overhead lines along country roads. A village has homes, and the rest are farms. */
// prettier-ignore
export const ROADS = [
  { kind: 'main overhead', through: [[3, 2], [1.5, -0.5], [3, -3], [7, -4], [11, -3.4]], switches: [0, 6], village: [5, -3.6] },
  { kind: 'main overhead', through: [[16, 2], [17.5, -0.5], [15.5, -2.8], [12.5, -3.2]], switches: [0], solar: { name: 'Hill solar', kw: 1800 } },
  { kind: 'side overhead', through: [[1.5, -0.5], [-1.5, -1], [-4, 1], [-6.5, 0.5]], switches: [0] },
  { kind: 'side overhead', through: [[3, 10], [1, 12], [-2, 12.5], [-4.5, 11], [-6, 8]], switches: [0], solar: { name: 'Meadow solar', kw: 1400 } },
  { kind: 'side overhead', through: [[8, 11], [7.5, 13.5], [9.5, 15.5], [13, 15.5], [16, 16.3]], switches: [0], village: [13, 15.5] },
  { kind: 'side overhead', through: [[17, 8], [20, 9.5], [22.5, 8.5], [24.5, 10.5], [24, 13]], switches: [0], solar: { name: 'Quarry solar', kw: 1100 } },
  { kind: 'side overhead', through: [[17.5, -0.5], [20.5, 0], [22.5, 2], [25, 1.5]], switches: [0] },
];

/** Normally open. */
// prettier-ignore
export const TIES = [
  [[12, 2], [13, 2]],
  [[13, 5], [14, 5]],
  [[5, 10], [6, 10]],
  [[7, 8], [7, 9]],
  [[8, 3], [8, 2]],
  [[11, -3.4], [12.5, -3.2]],
];

/** A cable with no load on it, laid to the centre for the future: open at both ends, so its joints are spare buses. */
// prettier-ignore
export const SPARE = { name: 'Express', through: [[17, 6], [16.2, 6.7], [14.5, 7], [12.7, 7]], to: [11, 7] };

/** The switches that a crew must drive to. The others are remote-controlled. */
export const MANUAL = 'S1 S3 S7 S10 S11 S12 S14 S15 S16 S17 S18 S19 T7'.split(' ');

/** Switches take these in turn. */
export const STREET_NAMES = (
  'Alder Ash Aspen Beech Birch Cedar Cherry Elder Elm Fir Hazel Holly Ivy Juniper Larch Laurel ' +
  'Lime Maple Myrtle Oak Olive Pear Pine Plum Poplar Rowan Spruce Walnut Willow Yew'
).split(' ');
