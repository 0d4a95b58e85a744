// Lays the town out from its plan. Each load and each line has a kind, from which its figures follow.
import { between, blocksBetween, kmAlong, outwards, seeded } from './map.mjs';
import * as plan from './plan.mjs';

const ROAD_SPAN_BLOCKS = 1.3;
/** How far out the cables go, and the streets. */
const CABLED = 0.8;
const EDGE = 1.1;
// prettier-ignore
const STEPS = [[1, 0], [-1, 0], [0, 1], [0, -1]];

class Town {
  /** Each has an `id` and a place `at`, and may have a `load` of `{ kind, kw }`, `solarKw`, or be a `source`. */
  buses = [];
  /** Each has an `id`, buses `from` and `to`, a `kind`, `km` and `bends`, and may have a `switchName` and be `open`. */
  lines = [];
  transformers = [];
  random = seeded(plan.SEED);
  streetNames = [...plan.STREET_NAMES];
  #counts = new Map();

  next(prefix) {
    this.#counts.set(prefix, (this.#counts.get(prefix) ?? 0) + 1);
    return `${prefix}${this.#counts.get(prefix)}`;
  }

  busAt(place) {
    return this.buses.find(({ at }) => blocksBetween(at, place) < 1e-6);
  }

  hasRoomAt(place) {
    const middles = this.lines.map(({ from, to }) => between(from.at, to.at, 0.5));
    return [...this.buses.map(({ at }) => at), ...middles].every((at) => blocksBetween(at, place) > 0.6);
  }

  addBus(at, more = {}) {
    const bus = { id: more.id ?? this.next(''), at, ...more };
    this.buses.push(bus);
    return bus;
  }

  addLoad(at, kind) {
    const [least, most] = plan.LOAD_KINDS[kind].kw;
    return this.addBus(at, { load: { kind, kw: least + (most - least) * this.random() ** 1.5 } });
  }

  addLine(from, to, kind, more = {}) {
    const bends = plan.LINE_KINDS[kind].overhead ? [this.#bend(from.at, to.at)] : [];
    const km = kmAlong([from.at, ...bends, to.at]);
    this.lines.push({ id: more.id ?? this.next('L'), from, to, kind, bends, km, ...more });
  }

  #bend(a, b) {
    const [column, row] = between(a, b, 0.35 + 0.3 * this.random());
    const aside = 0.24 * (this.random() - 0.5);
    return [column + aside * (b[1] - a[1]), row - aside * (b[0] - a[0])];
  }
}

const breaker = (name) => ({ id: name, switchName: `CB ${name}` });

function switched(town, prefix) {
  const id = town.next(prefix);
  return { id, switchName: `${id} ${town.streetNames.shift()}` };
}

function streetKind(size, a, b) {
  const overhead = outwards(between(a, b, 0.5)) > CABLED + (size === 'main' ? 0.12 : 0);
  return `${size} ${overhead ? 'overhead' : 'cable'}`;
}

function districtOf(town, place) {
  const { at, blocks } = plan.INDUSTRIAL_ESTATE;
  if (blocksBetween(place, at) < blocks) return 'industry';
  return town.random() < 1.3 - 3 * outwards(place) ? 'shops' : 'homes';
}

/** The places after the first along a route, about `span` blocks apart, with every corner among them. */
function placesAlong(corners, span) {
  return corners.slice(1).flatMap((corner, k) => {
    const count = Math.max(1, Math.round(blocksBetween(corners[k], corner) / span));
    return Array.from({ length: count }, (_, step) =>
      between(corners[k], corner, (step + 1) / count).map((value) => Number(value.toFixed(9))),
    );
  });
}

function addSubstation(town, { name, at, grid }) {
  const from = town.addBus(grid, { id: `${name} grid`, source: true });
  town.transformers.push({ id: `${name} transformer`, from, to: town.addBus(at, { id: name }) });
}

function addMain(town, { name, corners, switches }) {
  let from = town.busAt(corners[0]);
  for (const [span, place] of placesAlong(corners, 1).entries()) {
    const to = town.addLoad(place, districtOf(town, place));
    const gear = name && span === 0 ? breaker(name) : switches.includes(span) ? switched(town, 'S') : {};
    town.addLine(from, to, streetKind('main', from.at, place), gear);
    from = to;
  }
}

/** Grows side streets from the mains to every corner of the town, straight on by preference. */
function addSideStreets(town, onMains) {
  const waysFrom = (from, depth, heading) =>
    STEPS.map((step) => ({
      from,
      step,
      depth,
      cost: depth * 0.25 + town.random() - (step === heading ? 0.5 : 0),
    }));
  const ways = onMains.flatMap((bus) => waysFrom(bus, 1));
  while (ways.length > 0) {
    const { from, step, depth } = ways.sort((a, b) => b.cost - a.cost).pop();
    const place = [from.at[0] + step[0], from.at[1] + step[1]];
    if (outwards(place) > EDGE || !town.hasRoomAt(place)) continue;
    const to = town.addLoad(place, districtOf(town, place));
    town.addLine(from, to, streetKind('side', from.at, place), { startsLateral: depth === 1 });
    ways.push(...waysFrom(to, depth + 1, step));
  }
}

/** A short lane at right angles to the road from `before` to `bus`. */
function addLane(town, before, bus, kind) {
  const side = (town.random() < 0.5 ? -1 : 1) * (0.55 + 0.3 * town.random());
  const [across, down] = [bus.at[0] - before.at[0], bus.at[1] - before.at[1]];
  const place = [bus.at[0] + side * down, bus.at[1] - side * across];
  if (!town.hasRoomAt(place)) return;
  town.addLine(bus, town.addLoad(place, kind), 'side overhead', { startsLateral: true });
}

function addRoad(town, { kind, through, switches, village, solar }) {
  let from = town.busAt(through[0]);
  const places = placesAlong(through, ROAD_SPAN_BLOCKS);
  for (const [span, place] of places.entries()) {
    const isLast = span === places.length - 1;
    const loadKind = village && blocksBetween(place, village) < 2 ? 'homes' : 'farms';
    const to =
      solar && isLast
        ? town.addBus(place, { id: solar.name, solarKw: solar.kw })
        : town.addLoad(place, loadKind);
    const gear = switches.includes(span) ? switched(town, 'S') : {};
    town.addLine(from, to, kind, { ...gear, startsRoad: span === 0 });
    if (span > 1 && !isLast && (loadKind === 'homes' || town.random() < 0.4))
      addLane(town, from, to, loadKind);
    from = to;
  }
}

function addTie(town, from, to) {
  town.addLine(from, to, streetKind('main', from.at, to.at), { ...switched(town, 'T'), open: true });
}

function addSpare(town, { name, through, to }) {
  let from = town.busAt(through[0]);
  for (const [span, place] of through.slice(1).entries()) {
    const joint = town.addBus(place);
    town.addLine(from, joint, 'main cable', span === 0 ? { ...breaker(name), open: true } : {});
    from = joint;
  }
  addTie(town, from, town.busAt(to));
}

export function buildTown() {
  const town = new Town();
  for (const substation of plan.SUBSTATIONS) addSubstation(town, substation);
  for (const main of plan.MAINS) addMain(town, main);
  const onMains = town.buses.filter(({ load }) => load);
  for (const road of plan.ROADS) addRoad(town, road);
  for (const [from, to] of plan.TIES) addTie(town, town.busAt(from), town.busAt(to));
  addSpare(town, plan.SPARE);
  addSideStreets(town, onMains);
  return town;
}
