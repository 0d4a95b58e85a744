import type { CircuitSource } from '../../../model/circuit';
import { magnitude, times } from '../../../model/complex';
import type { Complex } from '../../../model/complex';
import { NameList } from '../syntax/names';
import type { Value } from '../syntax/value';
import { fromSequence, fromThreeSequences, inverted, joined, partOf } from './matrix';
import { CONVERSION_PROPERTIES, DssElement } from './object';

/** Positive, negative and zero. */
type Sequences = [Complex, Complex, Complex];

const SEQUENCE_AT: Readonly<Record<string, number>> = { 1: 0, 2: 1, 0: 2 };

export class DssSource extends DssElement {
  static readonly kind = 'vsource';
  static readonly properties =
    new NameList(`bus1 basekv pu angle frequency phases mvasc3 mvasc1 x1r1 x0r0 isc3 isc1 r1 x1
    r0 x0 scantype sequence bus2 z1 z0 z2 puz1 puz0 puz2 basemva yearly daily duty model puzideal
    ${CONVERSION_PROPERTIES}`);

  pu = 1;
  angleDeg = 0;
  private rated = {
    basekv: 115,
    basemva: 100,
    mvasc3: 2000,
    mvasc1: 2100,
    isc3: 10_041,
    isc1: 10_543,
    x1r1: 4,
    x0r0: 3,
  };
  private by: 'power' | 'current' | 'ohms' = 'power';
  private ohms: Sequences = this.fromShortCircuit();
  private perUnit: (Complex | undefined)[] = [];
  /** By sequence: whether `z1`, `z2` or `z0` gave it. */
  private stated = [false, false, false];
  private hz = this.scope.frequencyHz;
  private ideal = false;
  private idealPu: Complex = [1e-6, 0.001];
  /** The settings in force that are not supported, by property. */
  private refused = new Map<string, string>();

  override get terminalCount(): number {
    return 2;
  }

  override set(property: string, value: Value): void {
    if (Object.hasOwn(this.rated, property)) {
      this.rated = { ...this.rated, [property]: value.positive() };
      if (property.includes('sc')) this.by = property.startsWith('mva') ? 'power' : 'current';
    } else if (/^(r|x|z|puz)\d$/.test(property)) this.setImpedance(property, value);
    else if (property === 'bus1' || property === 'bus2')
      this.buses[property === 'bus1' ? 0 : 1] = value.bus();
    else if (property === 'pu') this.pu = value.positive();
    else if (property === 'angle') this.angleDeg = value.number();
    else if (property === 'frequency') this.hz = value.positive();
    else if (property === 'phases') this.phases = value.whole(1, 3);
    else if (property === 'model') this.ideal = value.choice(['thevenin', 'ideal']) === 'ideal';
    else if (property === 'puzideal') this.idealPu = value.complex();
    else if (property === 'sequence')
      this.mark(value, value.choice(['positive', 'negative', 'zero']) !== 'positive');
    else if (property === 'daily' || property === 'yearly') this.mark(value, value.lower !== 'none');
    else super.set(property, value);
  }

  override copy(other: this): void {
    super.copy(other);
    const { pu, angleDeg, rated, by, hz, ideal, idealPu, ohms, perUnit, stated, refused } = other;
    Object.assign(this, { pu, angleDeg, rated, by, hz, ideal, idealPu });
    Object.assign(this, structuredClone({ ohms, perUnit, stated, refused }));
  }

  /** Each way of stating the impedance leaves values for the others, which a later statement may change in part. */
  override finish(): void {
    const { rated, phases } = this;
    const amperesPerMva = (factor: number): number => 1000 / (factor * rated.basekv);
    const [three, one] = [amperesPerMva(Math.sqrt(3)), amperesPerMva(phases === 1 ? 1 : Math.sqrt(3))];
    if (this.by === 'current')
      this.rated = { ...rated, mvasc3: rated.isc3 / three, mvasc1: rated.isc1 / one };
    if (this.by === 'power') this.rated = { ...rated, isc3: rated.mvasc3 * three, isc1: rated.mvasc1 * one };
    const [positive, negative = positive, zero = positive] = this.perUnit;
    if (this.by !== 'ohms') this.ohms = this.fromShortCircuit();
    else if (positive && negative && zero)
      this.ohms = [this.inOhms(positive), this.inOhms(negative), this.inOhms(zero)];
    if (this.by === 'ohms' && phases === 1) this.ohms.fill(this.ohms[0]);
  }

  build(): CircuitSource {
    for (const setting of this.refused.values()) this.unsupported(setting);
    if (this.hz !== this.scope.frequencyHz) this.unsupported(`frequency=${this.hz}`);
    if (this.buses[1] && this.terminal(1).nodes.some(Boolean)) this.unsupported('bus2');
    if (this.ohms.flat().some(Number.isNaN)) this.refuse({ code: 'dss-impossible', what: 'short-circuit' });
    const z = this.matrix();
    if (!inverted(z)) this.refuse({ code: 'dss-impossible', what: 'impedance' });
    const xOhm = partOf(z, 1).map((x) => (x * this.hz) / this.baseHz);
    return { id: this.id, terminal: this.terminal(0), kv: this.rated.basekv, rOhm: partOf(z, 0), xOhm };
  }

  private matrix(): Complex[] {
    const ideal = this.inOhms(this.idealPu);
    const [positive, negative, zero] = this.ideal ? [ideal, ideal, ideal] : this.ohms;
    if (positive[0] === negative[0] && positive[1] === negative[1])
      return joined(
        fromSequence(this.phases, positive[0], zero[0]),
        fromSequence(this.phases, positive[1], zero[1]),
      );
    return this.phases === 3 ? fromThreeSequences(positive, negative, zero) : this.unsupported('z2');
  }

  private inOhms(perUnit: Complex): Complex {
    return times(perUnit, this.rated.basekv ** 2 / this.rated.basemva);
  }

  private mark(value: Value, isRefused: boolean): void {
    if (isRefused) this.refused.set(value.field, `${value.field}=${value.text}`);
    else this.refused.delete(value.field);
  }

  private setImpedance(property: string, value: Value): void {
    const { ohms, stated } = this;
    const at = SEQUENCE_AT[property.slice(-1)];
    this.by = 'ohms';
    if (property.startsWith('pu')) this.perUnit[at] = value.complex();
    else if (property.startsWith('z')) {
      [ohms[at], stated[at]] = [value.complex(), true];
      if (at === 0) for (const other of [1, 2]) if (!stated[other]) ohms[other] = ohms[0];
    } else {
      for (const each of at === 0 ? [0, 1] : [at])
        ohms[each] = property.startsWith('r')
          ? [value.number(), ohms[each][1]]
          : [ohms[each][0], value.number()];
    }
  }

  /** The zero sequence is what makes |2 Z₁ + Z₀| give the fault from one phase to ground. */
  private fromShortCircuit(): Sequences {
    const { basekv, mvasc3, mvasc1, x1r1, x0r0 } = this.rated;
    const r1 = basekv ** 2 / mvasc3 / Math.hypot(1, x1r1);
    const positive: Complex = [r1, r1 * x1r1];
    const [a, b] = [1 + x0r0 ** 2, 4 * (r1 + positive[1] * x0r0)];
    const c = 4 * magnitude(positive) ** 2 - ((3 * basekv ** 2) / mvasc1) ** 2;
    const r0 = (Math.sqrt(b * b - 4 * a * c) - b) / (2 * a);
    return [positive, positive, [r0, r0 * x0r0]];
  }
}
