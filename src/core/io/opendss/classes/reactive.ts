/** Capacitors and reactors, in shunt or in series. */
import type { CircuitCapacitor, CircuitReactor, CircuitTerminal, Connection } from '../../../model/circuit';
import { times } from '../../../model/complex';
import type { Complex } from '../../../model/complex';
import { MOST_CONDUCTORS } from '../syntax/limits';
import { NameList } from '../syntax/names';
import type { Value } from '../syntax/value';
import { fromThreeSequences, inverted, joined, matrixOf, orderOf, partOf } from './matrix';
import { connectionOf, DELIVERY_PROPERTIES, DssElement, phaseKv } from './object';

const MOST_STEPS = 100;

abstract class DssReactive extends DssElement {
  amps: number | undefined;
  protected connection: Connection = 'wye';
  protected kv = 12.47;

  override get terminalCount(): number {
    return this.connection === 'delta' ? 1 : 2;
  }

  override set(property: string, value: Value): void {
    if (property === 'bus1') this.setFirstBus(value);
    else if (property === 'bus2') this.buses[1] = value.bus();
    else if (property === 'phases') this.phases = value.whole(1, MOST_CONDUCTORS);
    else if (property === 'kv') this.kv = value.positive();
    else if (property === 'conn') this.connection = connectionOf(value);
    else if (property === 'normamps') this.amps = value.number();
    else super.set(property, value);
  }

  override copy(other: this): void {
    super.copy(other);
    [this.connection, this.kv, this.amps] = [other.connection, other.kv, other.amps];
  }

  protected ends(): { from: CircuitTerminal; to: CircuitTerminal } {
    const { phases } = this;
    if (this.connection === 'delta') {
      const { bus, nodes } = this.terminal(0, phases < 3 ? phases + 1 : phases);
      const from = { bus, nodes: nodes.slice(0, phases) };
      return { from, to: { bus, nodes: from.nodes.map((_, k) => nodes[(k + 1) % nodes.length]) } };
    }
    const from = this.terminal(0);
    return { from, to: this.buses[1] ? this.terminal(1) : { bus: from.bus, nodes: from.nodes.map(() => 0) } };
  }

  /** The reactance of one phase, for a rating over all of them. */
  protected ohmsFor(kvar: number): number {
    return (1000 * phaseKv(this.kv, this.phases, this.connection) ** 2 * this.phases) / kvar;
  }

  /** A shunt's second terminal goes back to ground when its first moves. */
  private setFirstBus(value: Value): void {
    if (this.buses[0] && this.buses[1]?.bus === this.buses[0].bus) this.buses[1] = undefined;
    this.buses[0] = value.bus();
  }
}

export class DssCapacitor extends DssReactive {
  static readonly kind = 'capacitor';
  static readonly properties = new NameList(
    `bus1 bus2 phases kvar kv conn cmatrix cuf r xl harm numsteps states ${DELIVERY_PROPERTIES}`,
  );

  private by: 'kvar' | 'cuf' | 'cmatrix' = 'kvar';
  private tuned = false;
  private steps = [{ kvar: 1200, cuf: 0, r: 0, xl: 0, harm: 0, states: 1 }];

  override set(property: string, value: Value): void {
    if (property === 'kvar' || property === 'cuf' || property === 'cmatrix') this.by = property;
    if (property === 'xl' || property === 'harm') this.tuned = property === 'harm';
    if (property === 'numsteps') this.divide(value.whole(1, MOST_STEPS));
    else if (Object.hasOwn(this.steps[0], property)) {
      const listed = value
        .items()
        .map((item) => (property === 'states' ? item.whole(0, 1) : item.notNegative()));
      this.steps = this.steps.map((step, at) => ({ ...step, [property]: listed[at] ?? 0 }));
      if (property === 'xl') for (const step of this.steps) step.r ||= step.xl / 1000;
    } else super.set(property, value);
  }

  override copy(other: this): void {
    super.copy(other);
    [this.by, this.tuned, this.steps] = [other.by, other.tuned, other.steps.map((step) => ({ ...step }))];
  }

  /** A control opens a capacitor that has no step in service, and closes any other. */
  get hasStepOn(): boolean {
    return this.steps.some((step) => step.states === 1);
  }

  build(): CircuitCapacitor {
    if (this.by === 'cmatrix') this.unsupported('cmatrix');
    const [omega, isOpen] = [2 * Math.PI * this.baseHz, this.isOpen()];
    const steps = this.steps.map((step) => {
      // OpenDSS gives every step the first one's rating.
      const microfarads = this.by === 'cuf' ? step.cuf : 1e6 / (omega * this.ohmsFor(this.steps[0].kvar));
      const tuning = step.harm && microfarads ? 1e6 / (omega * microfarads * step.harm ** 2) : 0;
      const xl = this.tuned ? tuning : step.xl;
      const [rOhm, xOhm] = [
        step.r || (this.tuned ? xl / 1000 : 0),
        (xl * this.scope.frequencyHz) / this.baseHz,
      ];
      // OpenDSS puts a delta's impedance in the lines that lead to it, which is three times as much inside it.
      const inside = this.connection === 'delta' ? (this.phases === 1 ? 1 : 3) : 1;
      if (this.connection === 'delta' && this.phases !== 3 && (rOhm || xOhm))
        this.unsupported('conn=delta r xl');
      const series = rOhm || xOhm ? { rOhm: rOhm * inside, xOhm: xOhm * inside } : {};
      return { microfarads, ...series, on: step.states === 1 && !isOpen };
    });
    return { id: this.id, ...this.ends(), steps };
  }

  /** A single step is shared out; several are kept as they are. */
  private divide(count: number): void {
    const [first] = this.steps;
    const share = this.by === 'kvar' ? count : 1;
    const part = { ...first, kvar: first.kvar / share, r: first.r * share, xl: first.xl * share, states: 1 };
    const before = this.steps.length === 1 ? [] : this.steps;
    this.steps = Array.from({ length: count }, (_, at) => before[at] ?? { ...(before[0] ?? part) });
  }
}

export class DssReactor extends DssReactive {
  static readonly kind = 'reactor';
  static readonly properties = new NameList(
    `bus1 bus2 phases kvar kv conn rmatrix xmatrix parallel r x rp z1 z2 z0 z rcurve lcurve lmh ${DELIVERY_PROPERTIES}`,
  );

  private by: 'kvar' | 'ohms' | 'matrix' | 'sequence' = 'kvar';
  private kvar = 100;
  private z: Complex = [0, 0];
  private parallelOhm = 0;
  private inParallel = false;
  private curve: string | undefined;
  private matrices: Partial<Record<string, number[]>> = {};
  private sequences: Partial<Record<string, Complex>> = {};

  override set(property: string, value: Value): void {
    if (property === 'kvar') [this.by, this.kvar] = ['kvar', value.positive()];
    else if (property === 'r') this.z = [value.number(), this.z[1]];
    else if (property === 'x') [this.by, this.z] = ['ohms', [this.z[0], value.number()]];
    else if (property === 'z') [this.by, this.z] = ['ohms', value.complex()];
    else if (property === 'lmh')
      [this.by, this.z] = ['ohms', [this.z[0], 2e-3 * Math.PI * this.baseHz * value.number()]];
    else if (property === 'rp') this.parallelOhm = value.notNegative();
    else if (property === 'parallel') this.inParallel = value.flag();
    else if (property.endsWith('curve')) this.curve = property;
    else if (property.endsWith('matrix'))
      [this.by, this.matrices[property]] = ['matrix', value.matrix(this.phases)];
    else if (/^z\d$/.test(property)) {
      this.sequences[property] = value.complex();
      if (property === 'z1') this.by = 'sequence';
    } else super.set(property, value);
  }

  override copy(other: this): void {
    super.copy(other);
    const { by, kvar, z, parallelOhm, inParallel, curve, matrices, sequences } = other;
    Object.assign(this, {
      by,
      kvar,
      z,
      parallelOhm,
      inParallel,
      curve,
      matrices: { ...matrices },
      sequences: { ...sequences },
    });
  }

  build(): CircuitReactor {
    if (this.curve) this.unsupported(this.curve);
    const isScalar = this.by === 'kvar' || this.by === 'ohms';
    if (!isScalar && this.connection === 'delta') this.unsupported('conn=delta');
    const z = this.impedance(this.scope.frequencyHz / this.baseHz);
    const isSingular = !z || (isScalar ? !z[0][0] && !z[0][1] : !inverted(z));
    if (isSingular) this.refuse({ code: 'dss-impossible', what: 'impedance' });
    const parallel = isScalar && this.parallelOhm ? { parallelOhm: this.parallelOhm } : {};
    return { id: this.id, ...this.ends(), rOhm: partOf(z, 0), xOhm: partOf(z, 1), ...parallel };
  }

  private impedance(frequencyRatio: number): Complex[] | null {
    const { phases } = this;
    const scaled = ([r, x]: Complex): Complex => [r, x * frequencyRatio];
    const diagonal = (z: Complex): Complex[] => matrixOf(phases, (i, j) => (i === j ? scaled(z) : [0, 0]));
    if (this.by === 'kvar') return diagonal([this.z[0], this.ohmsFor(this.kvar)]);
    if (this.by === 'ohms') return diagonal(this.z);
    if (this.by === 'sequence') {
      const { z1 = this.z, z2 = z1, z0 = z1 } = this.sequences;
      if (z2[0] !== z1[0] || z2[1] !== z1[1]) this.unsupported('z2');
      return phases === 3
        ? fromThreeSequences(scaled(z1), scaled(z2), scaled(z0))
        : this.unsupported(`z1 phases=${phases}`);
    }
    const [r, x] = ['rmatrix', 'xmatrix'].map((name) => this.matrices[name] ?? this.needs(name));
    if (orderOf(r) !== phases || orderOf(x) !== phases)
      this.refuse({ code: 'dss-bad-matrix', order: phases });
    const z = joined(r, x).map(scaled);
    if (!this.inParallel) return z;
    const [g, b] = [inverted(z.map(([re]) => [re, 0])), inverted(z.map(([, im]) => [im, 0]))];
    return (
      g &&
      b &&
      inverted(
        joined(
          partOf(g, 0),
          partOf(
            b.map((entry) => times(entry, -1)),
            0,
          ),
        ),
      )
    );
  }
}
