/** The voltages of a circuit without load, carried outwards from its sources by the ratios of its transformers. */
import type { CircuitTerminal, CircuitTransformer } from '../../../model/circuit';
import { magnitude, plus, times, ZERO } from '../../../model/complex';
import type { Complex } from '../../../model/complex';
import { phaseKv } from '../classes/object';
import { GROUND } from './nodes';
import type { NodePlaces, WindingCoil } from './nodes';

/** From a voltage between two phases to that of the first to ground. */
const TO_GROUND: Complex = [0.5, -0.5 / Math.sqrt(3)];

/** Carries voltages to the nodes of an element that have none yet. */
type Carrier = () => void;

export class NoLoad {
  /** By place, in kV to ground. */
  private readonly volts = new Map<number, Complex>();
  private readonly carriers = new Map<number, Carrier[]>();
  private readonly waiting: Carrier[] = [];
  private readonly places: NodePlaces;

  constructor(places: NodePlaces) {
    this.places = places;
  }

  isLive(place: number): boolean {
    return this.volts.has(place);
  }

  /** By bus: its highest voltage to ground; 0 where it has none. */
  highest(): Float64Array {
    const sizes = new Float64Array(this.places.count);
    for (const [place, voltage] of this.volts) sizes[place] = magnitude(voltage);
    return this.places.largestByBus(sizes);
  }

  /** With a balanced set of voltages. */
  energise(terminal: CircuitTerminal, phases: number, kvToGround: number): void {
    for (const [k, place] of this.places.of(terminal).slice(0, phases).entries()) {
      const angle = (-2 * Math.PI * k) / Math.max(phases, 2);
      this.give(place, [kvToGround * Math.cos(angle), kvToGround * Math.sin(angle)]);
    }
    this.spread();
  }

  spread(): void {
    for (const carry of this.waiting) carry();
    this.waiting.length = 0;
  }

  join(from: CircuitTerminal, to: CircuitTerminal): void {
    const [near, far] = [this.places.of(from), this.places.of(to)];
    for (const [k, a] of near.entries()) {
      this.attach([a, far[k]], () => {
        this.give(far[k], this.volts.get(a));
        this.give(a, this.volts.get(far[k]));
      });
    }
  }

  transform({ phases, windings }: CircuitTransformer, withTaps: boolean): void {
    const turns = windings.map(
      ({ kv, connection, tap }) => phaseKv(kv, phases, connection) * (withTaps ? tap : 1),
    );
    for (let phase = 0; phase < phases; phase++) {
      const coils = windings.map((winding) => this.places.coil(winding, phases, phase));
      const ends = coils.flatMap((coil) => coil.ends);
      this.attach(ends, () => {
        const fed = coils.findIndex((coil) => this.across(coil));
        const across = fed >= 0 && this.across(coils[fed]);
        if (across)
          for (const [at, coil] of coils.entries()) this.induce(coil, times(across, turns[at] / turns[fed]));
      });
    }
  }

  private attach(places: readonly number[], carrier: Carrier): void {
    for (const place of places) {
      if (this.volts.has(place)) this.waiting.push(carrier);
      else if (place !== GROUND && !this.carriers.get(place)?.push(carrier))
        this.carriers.set(place, [carrier]);
    }
  }

  private give(place: number, voltage: Complex | undefined): void {
    if (!voltage || place === GROUND || this.volts.has(place)) return;
    this.volts.set(place, voltage);
    for (const carrier of this.carriers.get(place) ?? []) this.waiting.push(carrier);
  }

  /** A neutral is taken to be at ground. */
  private across({ ends, live }: WindingCoil): Complex | undefined {
    const [first, second] = ends.map((end, k) => (live[k] ? this.volts.get(end) : ZERO));
    return first && second && (live[0] || live[1]) ? plus(first, times(second, -1)) : undefined;
  }

  private induce({ ends: [a, b], live }: WindingCoil, across: Complex): void {
    const second = live[1] ? this.volts.get(b) : ZERO;
    const first = live[0]
      ? (this.volts.get(a) ?? (second ? plus(second, across) : times(across, TO_GROUND)))
      : ZERO;
    if (live[0]) this.give(a, first);
    if (live[1]) this.give(b, plus(first, times(across, -1)));
  }
}
