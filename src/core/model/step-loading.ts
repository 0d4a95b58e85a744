/** Loadings that hold only their shapes' factors, and work out their buses' powers when asked. */
import { scenarioPowers } from './case';
import type { BusPower, Case } from './case';
import type { OperatingLimits } from './limits';
import type { Loading } from './loading';
import { BASE_KVA } from './per-unit';
import { PROFILE_FIELDS } from './profiles';

/** The powers of this many loadings are kept, the oldest making way. */
const MOST_KEPT = 64;

type Expanded = Pick<Loading, 'p' | 'q' | 'limits'>;

/** How a scenario's buses follow a case's shapes. */
export class LoadMix {
  /** The shapes that some bus follows. */
  readonly shapes: readonly (readonly number[])[];
  private readonly powers: readonly BusPower[];
  /** By bus, for load, Q and generation: a place in `shapes`, or the one after them if it is constant. */
  private readonly follows: readonly Int32Array[];
  private readonly everyBus: Int32Array;
  private readonly factors: Float64Array;
  private readonly kept = new Map<MixedLoading, Expanded>();

  constructor(source: Case, scenario: string) {
    const named = new Set(source.buses.flatMap((bus) => PROFILE_FIELDS.map((field) => bus[field])));
    const used = source.profiles?.shapes.filter(({ name }) => named.has(name)) ?? [];
    const places = new Map<string | undefined, number>(used.map(({ name }, k) => [name, k]));
    this.shapes = used.map(({ factors }) => factors);
    this.everyBus = Int32Array.from(source.buses.keys());
    this.factors = new Float64Array(used.length + 1).fill(1);
    this.powers = scenarioPowers(source, scenario);
    this.follows = PROFILE_FIELDS.map((field) =>
      Int32Array.from(
        source.buses,
        (bus) =>
          places.get(field === 'qProfile' ? (bus.qProfile ?? bus.loadProfile) : bus[field]) ?? used.length,
      ),
    );
  }

  /** Every bus's load and generation, for a factor of each shape. */
  powersAt(factorOf: (shape: number) => number): BusPower[] {
    const factors = [...this.shapes.map((_, shape) => factorOf(shape)), 1];
    const [load, reactive, gen] = this.follows;
    return this.powers.map(({ pKw, qKvar, genKw, genKvar }, i) => ({
      pKw: pKw * factors[load[i]],
      qKvar: qKvar * factors[reactive[i]],
      genKw: genKw * factors[gen[i]],
      genKvar: genKvar * factors[gen[i]],
    }));
  }

  /** Writes the net loads of some buses, in per unit. */
  write(
    { factorOf }: MixedLoading,
    buses: ArrayLike<number>,
    count: number,
    p: Float64Array,
    q: Float64Array,
  ): void {
    const { powers, factors } = this;
    const [load, reactive, gen] = this.follows;
    for (let shape = 0; shape < this.shapes.length; shape++) factors[shape] = factorOf(shape);
    for (let k = 0; k < count; k++) {
      const i = buses[k];
      const { pKw, qKvar, genKw, genKvar } = powers[i];
      p[k] = (pKw * factors[load[i]] - genKw * factors[gen[i]]) / BASE_KVA;
      q[k] = (qKvar * factors[reactive[i]] - genKvar * factors[gen[i]]) / BASE_KVA;
    }
  }

  expand(loading: MixedLoading): Expanded {
    const { kept, powers } = this;
    const known = kept.get(loading);
    if (known) return known;
    const both = new Float64Array(2 * powers.length);
    const [p, q] = [both.subarray(0, powers.length), both.subarray(powers.length)];
    this.write(loading, this.everyBus, powers.length, p, q);
    if (kept.size >= MOST_KEPT) kept.clear();
    const expanded = { p, q, limits: loading.limitsOf?.() };
    kept.set(loading, expanded);
    return expanded;
  }
}

interface MixedParts extends Pick<Loading, 'name' | 'output' | 'step' | 'hours'> {
  readonly mix: LoadMix;
  readonly factorOf: (shape: number) => number;
  readonly limitsOf?: () => OperatingLimits;
}

/** A step, or a mean of steps. Its powers are getters, so it is copied by `amended` and never by spreading. */
export class MixedLoading implements Loading, MixedParts {
  readonly name: string;
  readonly output: number;
  readonly step?: number;
  readonly hours?: number;
  readonly mix: LoadMix;
  readonly factorOf: (shape: number) => number;
  readonly limitsOf?: () => OperatingLimits;

  constructor(parts: MixedParts) {
    this.name = parts.name;
    this.output = parts.output;
    this.step = parts.step;
    this.hours = parts.hours;
    this.mix = parts.mix;
    this.factorOf = parts.factorOf;
    this.limitsOf = parts.limitsOf;
  }

  get p(): Float64Array {
    return this.mix.expand(this).p;
  }

  get q(): Float64Array {
    return this.mix.expand(this).q;
  }

  get limits(): OperatingLimits | undefined {
    return this.limitsOf && this.mix.expand(this).limits;
  }

  with(changes: Partial<MixedParts>): MixedLoading {
    const { name, output, step, hours, mix, factorOf, limitsOf } = this;
    return new MixedLoading({ name, output, step, hours, mix, factorOf, limitsOf, ...changes });
  }
}

/** Every bus's load and generation in a step of a balanced case, or without one in the scenario itself. */
export function stepPowers(source: Case, scenario: string, step?: number): BusPower[] {
  if (step === undefined) return scenarioPowers(source, scenario);
  const mix = new LoadMix(source, scenario);
  return mix.powersAt((shape) => mix.shapes[shape][step - 1]);
}
