// Prints the bundled town: node scripts/make-town.mjs > public/cases/town.json
import { buildTown } from './town/build.mjs';
import { lonLatOf, round } from './town/map.mjs';
import { addOutageData } from './town/outages.mjs';
import { FAILURES, KV, LINE_KINDS, LOAD_KINDS, MANUAL, SUN, TRANSFORMER } from './town/plan.mjs';
import { FIRST_HOUR, townShapes } from './town/year.mjs';

const ABOUT = {
  format: 'openpoint-case',
  version: 6,
  name: 'town',
  description:
    'A made-up 11 kV town with two substations, six feeders, three solar plants, a spare cable and an hourly year. Its map lies in the open South Atlantic, where there is no land.',
  credit: 'Made up for Openpoint.',
};
const LIMITS = { vMinPu: 0.95, vMaxPu: 1.05 };

function powerOf({ load, solarKw }, scenario) {
  if (solarKw) return { genKw: round(solarKw * SUN[scenario], 0) };
  if (!load) return undefined;
  const { share, powerFactor } = LOAD_KINDS[load.kind];
  const kw = load.kw * share[scenario];
  return { pKw: round(kw, 0), qKvar: round(kw * Math.tan(Math.acos(powerFactor)), 0) };
}

function busOf(bus) {
  const [lon, lat] = lonLatOf(bus.at);
  const follows = bus.solarKw ? { genProfile: 'sun' } : bus.load && { loadProfile: bus.load.kind };
  const supply = bus.source ? { kv: TRANSFORMER.kv, source: true } : { kv: KV, ...LIMITS };
  const { id, customers, priority } = bus;
  return { id, ...supply, ...powerOf(bus, 'base'), ...follows, customers, priority, lon, lat };
}

function transformerOf({ id, from, to }) {
  const { kva, rPu, xPu, tap } = TRANSFORMER;
  const baseOhm = (1000 * KV ** 2) / kva;
  const [rOhm, xOhm] = [round(rPu * baseOhm, 4), round(xPu * baseOhm, 4)];
  return {
    id,
    from: from.id,
    to: to.id,
    rOhm,
    xOhm,
    switchable: false,
    maxKva: kva,
    tap,
    ...FAILURES.transformer,
  };
}

function lineOf({ id, from, to, kind, km, bends, switchName, open, outages }) {
  const { rOhmPerKm, xOhmPerKm, maxA } = LINE_KINDS[kind];
  return {
    id,
    from: from.id,
    to: to.id,
    rOhm: round(rOhmPerKm * km, 4),
    xOhm: round(xOhmPerKm * km, 4),
    ...(open && { closed: false }),
    ...(switchName ? { openEnd: 'from', fromSwitch: switchName } : { switchable: false }),
    ...(switchName && !MANUAL.includes(id) && { remote: true }),
    maxA,
    km: round(km, 3),
    ...outages,
    ...(bends.length > 0 && { path: bends.map(lonLatOf) }),
  };
}

function scenarioOf({ buses }, name) {
  const powered = buses.filter((bus) => powerOf(bus, name));
  return { name, changes: powered.map((bus) => ({ bus: bus.id, ...powerOf(bus, name) })) };
}

const town = addOutageData(buildTown());
const file = {
  ...ABOUT,
  buses: town.buses.map(busOf),
  branches: [...town.transformers.map(transformerOf), ...town.lines.map(lineOf)],
  scenarios: ['evening', 'noon'].map((name) => scenarioOf(town, name)),
  profiles: { hours: 1, times: { 1: FIRST_HOUR }, shapes: townShapes() },
};
// One bus, branch, change or shape a line.
console.log(
  JSON.stringify(file).replaceAll(/\{"(id|bus|name)"|"(buses|branches|scenarios|profiles)":/g, '\n$&'),
);
