import type { Branch, Case } from '../../src/core/model/case';
import { type Random, seededRandom } from '../../src/core/model/random';
import { ABC, CircuitSketch, KV, ROOT3, winding } from './circuit-sketch';

interface Place {
  readonly bus: string;
  readonly nodes: number[];
}

/**
 * One to three unbalanced feeders, radial today, with laterals of one and two phases, service transformers, and now and
 * then a regulator, a capacitor or a generator. Its one to four ties, some of one phase, give it from 2 to 2,000 radial
 * states. Its loads follow a daily shape of three points.
 */
export function randomCircuit(seed: number): Case {
  const random = seededRandom(seed);
  const sketch = new CircuitSketch();
  sketch.parts.shapes.push({ id: 'loadshape.day', hoursEach: 8, p: [0.4, 1.1, 0.7] });
  const feeders = 1 + Math.floor(random() * 3);
  const places: Place[] = [];
  let source = sketch.source();
  for (let f = 0; f < feeders; f++) {
    if (f > 0 && random() < 0.3) source = sketch.source(1.02 + 0.02 * random());
    places.push(...growFeeder(sketch, random, source, feeders === 1 ? 7 : 6 - feeders));
  }
  for (const place of places) addCustomers(sketch, random, place);
  addTies(sketch, random, places);
  return sketch.toCase(`circuit ${seed}`);
}

export function pick<T>(random: Random, from: readonly T[]): T {
  return from[Math.floor(random() * from.length)];
}

function growFeeder(sketch: CircuitSketch, random: Random, source: string, least: number) {
  const places: Place[] = [];
  const count = least + Math.floor(random() * 5);
  const regulatedAt = random() < 0.25 ? 1 + Math.floor(random() * 2) : -1;
  for (let k = 0; k < count; k++) {
    const parent =
      k === 0 ? { bus: source, nodes: ABC } : k < 3 || random() < 0.5 ? places[k - 1] : pick(random, places);
    const dropped = pick(random, parent.nodes);
    const narrower =
      random() < 0.7 || parent.nodes.length === 1
        ? [dropped]
        : parent.nodes.filter((node) => node !== dropped);
    const nodes = k >= 3 && random() < 0.3 ? narrower : parent.nodes;
    let from = parent.bus;
    if (k === regulatedAt) sketch.regulator(parent.bus, (from = sketch.bus()));
    const bus = sketch.bus();
    sketch.line(
      from,
      bus,
      nodes,
      0.3 + 1.5 * random(),
      { switchable: k === 1 || random() < 0.75 },
      0.2 + 0.4 * random(),
    );
    places.push({ bus, nodes });
  }
  return places;
}

function addCustomers(sketch: CircuitSketch, random: Random, { bus, nodes }: Place) {
  const kind = random();
  const shaped = () => ({ model: pick(random, [1, 1, 1, 2, 5]), daily: 0 });
  if (kind < 0.1) return;
  if (kind < 0.22) {
    const low = sketch.bus(0.208);
    sketch.transformer(1, [
      winding(bus, [pick(random, nodes), 0], 'wye', KV / ROOT3, 100),
      winding(low, [1, 0], 'wye', 0.12, 100, { rPercent: 1.2 }),
      winding(low, [0, 2], 'wye', 0.12, 100, { rPercent: 1.2 }),
    ]);
    for (const node of [1, 2]) sketch.load(low, [node, 0], 0.12, 10 + 30 * random(), shaped());
  } else if (kind < 0.34 && nodes.length === 3) {
    const low = sketch.bus(0.48);
    sketch.transformer(3, [
      winding(bus, [...ABC, 0], 'delta', KV, 500),
      winding(low, [...ABC, 0], 'wye', 0.48, 500),
    ]);
    for (const node of ABC) sketch.load(low, [node, 0], 0.48 / ROOT3, 20 + 90 * random(), shaped());
  } else if (kind < 0.46 && nodes.length > 1) {
    sketch.load(bus, nodes, KV, 50 + 300 * random(), { ...shaped(), connection: 'delta' });
  } else {
    for (const node of nodes) sketch.load(bus, [node, 0], KV / ROOT3, 10 + 150 * random(), shaped());
  }
  if (nodes.length === 3 && random() < 0.1) sketch.capacitor(bus, 2 + 4 * random());
  if (random() < 0.06)
    sketch.generator(bus, [...nodes, 0], nodes.length > 1 ? KV : KV / ROOT3, 40 + 200 * random());
}

const MOST_STATES = 2000;

function addTies(sketch: CircuitSketch, random: Random, places: Place[]) {
  const wanted = 1 + Math.floor(random() * 4);
  for (let made = 0, tries = 0; made < wanted && tries < 200; tries++) {
    const [one, other] = [pick(random, places), pick(random, places)];
    const shared = one.nodes.filter((node) => other.nodes.includes(node));
    const ends = [one.bus, other.bus];
    const joined = sketch.branches.some(({ from, to }) => ends.includes(from) && ends.includes(to));
    if (one === other || joined || shared.length === 0) continue;
    const states = radialStatesAtMost(sketch, one.bus, other.bus);
    if (states.own < 2 || states.all > MOST_STATES) continue;
    const nodes = random() < 0.15 ? [pick(random, shared)] : shared;
    sketch.line(one.bus, other.bus, nodes, 0.3 + 1.5 * random(), { switchable: true, closed: false });
    made++;
  }
}

/** With one more tie: the switches on its loop, and the product of those on every tie's, which bounds the states. */
function radialStatesAtMost({ branches }: CircuitSketch, one: string, other: string) {
  const above = (bus: string): Branch[] => {
    const feeding = branches.find(({ to, closed }) => closed && to === bus);
    return feeding ? [feeding, ...above(feeding.from)] : [];
  };
  const onLoop = (from: string, to: string) => {
    const [p, q] = [above(from), above(to)];
    return 1 + [...p, ...q].filter((each) => each.switchable && p.includes(each) !== q.includes(each)).length;
  };
  const own = onLoop(one, other);
  return {
    own,
    all: branches.reduce((all, { from, to, closed }) => (closed ? all : all * onLoop(from, to)), own),
  };
}
