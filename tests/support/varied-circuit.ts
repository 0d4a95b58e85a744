import type { Case } from '../../src/core/model/case';
import type { CircuitLoad } from '../../src/core/model/circuit';
import { type Random, seededRandom } from '../../src/core/model/random';
import { ABC, CircuitSketch, KV, ROOT3, winding } from './circuit-sketch';
import { pick } from './random-circuit';

type Fitting = (sketch: CircuitSketch, bus: string, random: Random) => void;

/** Any model, with a range that its voltage is well inside, under or over: at the ends some models jump. */
function anyLaw(random: Random): Partial<CircuitLoad> {
  const model = 1 + Math.floor(random() * 8);
  const [vMinPu, vMaxPu] = pick(random, [
    [0.6, 1.4],
    [0.6, 1.4],
    [1.3, 1.4],
    [0.6, 0.7],
  ]);
  return {
    model,
    vMinPu,
    vMaxPu,
    cvr: [0.8, 3],
    ...(model === 8 && { zipv: [0.2, 0.3, 0.5, 0.6, 0.1, 0.3, 0] }),
  };
}

const bank: Fitting = (sketch, bus, random) => {
  const low = sketch.bus(4.16);
  const [first, second] = [0, 1].map(() => pick(random, ['wye', 'delta'] as const));
  const earthed = second === 'wye' && random() < 0.5;
  const windings = [
    winding(bus, [...ABC, 0], first, KV, 1000, { tap: 0.975 }),
    winding(low, [...ABC, earthed ? 4 : 0], second, 4.16, 1000, earthed ? { neutralOhm: [2, 1] } : {}),
  ];
  sketch.transformer(3, random() < 0.3 ? windings.reverse() : windings, { leads: random() < 0.5 });
  sketch.load(low, ABC, 4.16, 300, { ...anyLaw(random), connection: 'delta' });
  sketch.load(low, [2, second === 'wye' ? 0 : 3], second === 'wye' ? 2.4 : 4.16, 60, anyLaw(random));
};

const openDelta: Fitting = (sketch, bus, random) => {
  const low = sketch.bus(0.24);
  for (const k of [1, 2]) {
    sketch.transformer(1, [
      winding(bus, [k, 0], 'wye', 7.2, 100),
      winding(low, [k, k + 1], 'delta', 0.24, 100),
    ]);
  }
  sketch.load(low, ABC, 0.24, 90, { ...anyLaw(random), connection: 'delta' });
};

const centreTap: Fitting = (sketch, bus, random) => {
  const [low, house] = [sketch.bus(0.208), sketch.bus(0.208)];
  const coils = [
    [1, 4],
    [4, 2],
  ].map((nodes) => winding(low, nodes, 'wye', 0.12, 50));
  sketch.transformer(1, [winding(bus, [1, 3], 'delta', KV, 50), ...coils]);
  sketch.line(low, house, [1, 2, 4], 0.03);
  for (const at of [low, house]) {
    const [from, to] = [4, 0].map((node) => ({ bus: at, nodes: [node] }));
    sketch.parts.reactors.push({ id: `reactor.${at}`, from, to, rOhm: [15], xOhm: [0] });
  }
  sketch.load(house, [1, 4], 0.12, 9, anyLaw(random));
  sketch.load(house, [1, 2], 0.24, 14, anyLaw(random));
};

const tertiary: Fitting = (sketch, bus, random) => {
  const [low, third] = [sketch.bus(4.16), sketch.bus(0.48)];
  const id = sketch.transformer(
    3,
    [
      winding(bus, [...ABC, 0], 'wye', KV, 1000),
      winding(low, [...ABC, 0], 'wye', 4.16, 1000),
      winding(third, [...ABC, 0], 'delta', 0.48, 1000),
    ],
    { xPercent: [6, 9, 5] },
  );
  sketch.branch(`${id}#3`, bus, third, { line: false });
  sketch.load(low, [1, 2, 0], 4.16, 200, anyLaw(random));
  sketch.load(third, ABC, 0.48, 100, { ...anyLaw(random), connection: 'delta' });
};

const seriesReactor: Fitting = (sketch, bus, random) => {
  const far = sketch.bus();
  const [id, from, to] = [`reactor.${far}`, { bus, nodes: [1, 2] }, { bus: far, nodes: [2, 1] }];
  sketch.parts.reactors.push({
    id,
    branch: id,
    from,
    to,
    rOhm: [1, 0, 0, 1],
    xOhm: [4, 1, 1, 4],
    parallelOhm: 90,
  });
  sketch.branch(id, bus, far);
  sketch.load(far, [1, 2, 4], KV, 200, { ...anyLaw(random), neutralOhm: [5, 2] });
};

const capacitors: Fitting = (sketch, bus, random) => {
  sketch.capacitor(
    bus,
    2,
    [true, false, true],
    pick(random, [
      [0, 0, 0],
      [2, 3, 1],
      [5, 5, 5],
    ]),
  );
};

const generator: Fitting = (sketch, bus, random) => {
  const { vMinPu, vMaxPu } = anyLaw(random);
  const rest = { model: pick(random, [1, 2, 4, 5, 7]), vMinPu, vMaxPu, kvar: 60 };
  if (random() < 0.5) sketch.generator(bus, [...ABC, 0], KV, 200, rest);
  else sketch.generator(bus, ABC, KV, 200, { ...rest, connection: 'delta' });
};

const FITTINGS = [bank, bank, openDelta, centreTap, tertiary, seriesReactor, capacitors, generator];

/** A ring of four buses with one switch open, and on them the connections and models that feeders seldom have. */
export function variedCircuit(seed: number): Case {
  const random = seededRandom(seed);
  const sketch = new CircuitSketch();
  const ring = [sketch.source(), sketch.bus(), sketch.bus(), sketch.bus()];
  const { sources, lines } = sketch.parts;
  if (random() < 0.3) sources[0] = { ...sources[0], xOhm: [0.5, 0.2, 0.05, 0.05, 0.5, 0.2, 0.2, 0.05, 0.5] };
  ring.forEach((bus, k) =>
    sketch.line(bus, ring[(k + 1) % 4], ABC, 1 + 2 * random(), { switchable: true, closed: k < 3 }),
  );
  lines[3] = {
    ...lines[3],
    ...pick(random, [{}, { openAt: 'to' as const }, { disabled: true }, { openConductors: [1] }]),
  };
  for (const bus of ring.slice(1)) {
    sketch.load(bus, [pick(random, ABC), 0], KV / ROOT3, 300 * random(), anyLaw(random));
    pick(random, FITTINGS)(sketch, bus, random);
  }
  return sketch.toCase(`varied ${seed}`);
}
