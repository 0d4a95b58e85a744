import { MOST_CONDUCTORS } from '../syntax/limits';
import { NameList } from '../syntax/names';
import type { Value } from '../syntax/value';
import type { DssWire } from './conductors';
import { DssGeometry, DssSpacing, withWires } from './geometry';
import {
  DEFAULT_EARTH,
  DEFAULT_SEQUENCE,
  DssLineCode,
  matricesOf,
  withMatrix,
  withSequence,
} from './line-code';
import type { PhaseMatrices, SequenceValues } from './line-code';
import { DELIVERY_PROPERTIES, DssElement, EARTH_MODELS, KILOFOOT, metresOf } from './object';

const SWITCH: SequenceValues = { r1: 1, x1: 1, r0: 1, x0: 1, c1: 1.1, c0: 1 };

/** How many of the second unit make the first; 1 if either is none. */
function unitRatio(metres: number, otherMetres: number): number {
  return metres && otherMetres ? metres / otherMetres : 1;
}

export class DssLine extends DssElement {
  static readonly kind = 'line';
  static readonly properties =
    new NameList(`bus1 bus2 linecode length phases r1 x1 r0 x0 c1 c0 rmatrix xmatrix cmatrix
    switch rg xg rho geometry units spacing wires earthmodel cncables tscables b1 b0 seasons ratings linetype
    ${DELIVERY_PROPERTIES}`);

  isSwitch = false;
  length = 1;
  /** The unit of its length; 0 for none. */
  metres = 0;
  /** The unit that the file gave last, which outlasts a change of impedance. */
  statedMetres = 0;
  /** How many units of its length make one of its impedance. */
  unitsPerCode = 1;
  earth = DEFAULT_EARTH;
  earthModel = this.scope.earthModel;
  rho: number | undefined;
  geometry: DssGeometry | undefined;
  spacing: DssSpacing | undefined;
  wires: readonly (DssWire | undefined)[] = [];
  amps: number | undefined;
  faultRate: number | undefined;
  permanentPercent: number | undefined;
  repairH: number | undefined;
  private code: DssLineCode | undefined;
  private sequence = DEFAULT_SEQUENCE;
  private matrices: PhaseMatrices | undefined;
  private bySequence = true;
  /** A sequence value has changed, so OpenDSS will make the matrices anew, even if they are given after it. */
  private stale = false;
  /** What it was made of before that, and how many builds had been made then. */
  former: { sequence: SequenceValues; builds: number } | undefined;
  private hasCapacitance = false;

  override get terminalCount(): number {
    return 2;
  }

  /** What it is made of, unless it has a geometry or a spacing. */
  makeup(): SequenceValues | PhaseMatrices {
    const { sequence } = this;
    if (!this.stale) return this.matrices ?? sequence;
    // The default capacitance is for a thousand feet.
    const ratio = this.hasCapacitance ? 1 : unitRatio(KILOFOOT, this.metres);
    return ratio === 1 ? sequence : { ...sequence, c1: sequence.c1 / ratio, c0: sequence.c0 / ratio };
  }

  override set(property: string, value: Value): void {
    switch (property) {
      case 'bus1':
      case 'bus2':
        this.buses[property === 'bus1' ? 0 : 1] = value.bus();
        return;
      case 'length':
        this.length = value.positive();
        return;
      case 'units':
        return this.setUnits(metresOf(value));
      case 'phases':
        return this.setPhases(value);
      case 'linecode':
        return this.takeCode(this.scope.named(DssLineCode, value));
      case 'r1':
      case 'x1':
      case 'r0':
      case 'x0':
      case 'c1':
      case 'c0':
      case 'b1':
      case 'b0':
        this.changeSequence(withSequence(this.sequence, property, value, this.baseHz));
        this.bySequence = true;
        return this.ownImpedance(property);
      case 'rmatrix':
      case 'xmatrix':
      case 'cmatrix':
        this.matrices ??= lineMatrices(this.sequence, this.phases, this.baseHz);
        this.matrices = withMatrix(this.matrices, property, value.matrix(this.phases), this.baseHz);
        this.bySequence = false;
        return this.ownImpedance(property);
      case 'switch':
        this.isSwitch = value.flag();
        if (!this.isSwitch) return;
        this.changeSequence(SWITCH);
        this.length = 0.001;
        return this.ownImpedance(property);
      case 'geometry':
        return this.takeGeometry(this.scope.named(DssGeometry, value));
      case 'spacing':
        return this.takeSpacing(this.scope.named(DssSpacing, value));
      case 'wires':
      case 'cncables':
      case 'tscables':
        if (!this.spacing) return value.refuse({ code: 'dss-needs', property: 'spacing' });
        this.wires = withWires(this.scope, this.wires, this.spacing.phases, property, value);
        [this.amps, this.bySequence] = [this.wires[0]?.amps, false];
        return;
      default:
        return this.setPlain(property, value);
    }
  }

  /** As in OpenDSS, the copy has neither the buses, the units, the geometry nor the mark of a switch. */
  override copy(other: this): void {
    super.copy(other);
    if (other.geometry || other.spacing) this.unsupported(`like=${other.id}`);
    const {
      sequence,
      matrices,
      length,
      bySequence,
      hasCapacitance,
      amps,
      faultRate,
      permanentPercent,
      repairH,
    } = other;
    Object.assign(this, { sequence, matrices, length, bySequence, hasCapacitance });
    Object.assign(this, { amps, faultRate, permanentPercent, repairH });
    if (!other.stale || !other.former) return;
    // It takes the matrices as they stand, which follow new sequence values only at the next build.
    if (other.former.builds < this.scope.builds) this.matrices = undefined;
    else this.matrices ??= lineMatrices(other.former.sequence, this.phases, this.baseHz);
  }

  private changeSequence(sequence: SequenceValues): void {
    if (!this.stale) this.former = { sequence: this.sequence, builds: this.scope.builds };
    [this.sequence, this.stale] = [sequence, true];
  }

  private setPlain(property: string, value: Value): void {
    if (property === 'normamps') this.amps = value.number();
    else if (property === 'faultrate') this.faultRate = value.notNegative();
    else if (property === 'pctperm') this.permanentPercent = value.notNegative();
    else if (property === 'repair') this.repairH = value.notNegative();
    else if (property === 'earthmodel') this.earthModel = value.choice(EARTH_MODELS);
    else if (property === 'rg' || property === 'xg')
      this.earth = { ...this.earth, [property]: value.number() };
    else if (property === 'rho') {
      this.rho = value.positive();
      this.earth = { ...this.earth, rho: this.rho };
      if (this.geometry) this.geometry.rho = this.rho;
    } else super.set(property, value);
  }

  private setUnits(metres: number): void {
    this.unitsPerCode = this.code
      ? unitRatio(this.code.metres, metres)
      : this.unitsPerCode * unitRatio(this.metres, metres);
    this.metres = this.statedMetres = metres;
  }

  private setPhases(value: Value): void {
    const phases = value.whole(1, MOST_CONDUCTORS);
    if (phases === this.phases) return;
    if (this.geometry || !this.bySequence) value.refuse({ code: 'dss-phases-fixed', phases: this.phases });
    [this.phases, this.matrices, this.stale] = [phases, undefined, false];
  }

  /** An impedance of its own parts it from any code or geometry, and from its units. */
  private ownImpedance(property: string): void {
    this.hasCapacitance ||= /^[bc]/.test(property);
    this.code = this.geometry = this.spacing = undefined;
    [this.metres, this.unitsPerCode] = [0, 1];
  }

  private takeCode(code: DssLineCode): void {
    this.code = code;
    this.geometry = this.spacing = undefined;
    this.baseHz = code.baseHz;
    this.earth = code.earth;
    this.amps = code.amps;
    this.phases = code.phases;
    this.bySequence = code.bySequence;
    this.unitsPerCode = unitRatio(code.metres, this.metres);
    this.matrices = code.bySequence ? undefined : code.matrices;
    if (code.bySequence) [this.sequence, this.stale] = [code.sequence, false];
  }

  private takeGeometry(geometry: DssGeometry): void {
    if (geometry.order === 0) geometry.needs('nconds');
    this.geometry = geometry;
    this.code = this.spacing = undefined;
    geometry.rho = this.rho ?? geometry.rho;
    [this.amps, this.phases] = [geometry.amps, geometry.order];
    this.bySequence = this.stale = false;
    this.matrices = undefined;
  }

  private takeSpacing(spacing: DssSpacing): void {
    this.spacing = spacing;
    this.code = this.geometry = this.matrices = undefined;
    this.phases = Math.min(spacing.phases, spacing.count);
    this.wires = Array.from({ length: spacing.count }, () => undefined);
  }
}

/** A line of one phase has its positive-sequence values alone. */
export function lineMatrices(values: SequenceValues, phases: number, hz: number): PhaseMatrices {
  const { r1, x1, c1 } = values;
  return matricesOf(phases === 1 ? { r1, x1, c1, r0: r1, x0: x1, c0: c1 } : values, phases, hz);
}
