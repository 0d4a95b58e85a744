import type { CircuitLoad } from '../../../model/circuit';
import { NameList } from '../syntax/names';
import type { Value } from '../syntax/value';
import { CONVERSION_PROPERTIES, kvarAt } from './object';
import { DssPower } from './power';
import type { DssShape } from './shapes';

export type Writable<Fields> = { -readonly [Key in keyof Fields]: Fields[Key] };

export class DssLoad extends DssPower {
  static readonly kind = 'load';
  static readonly properties =
    new NameList(`phases bus1 kv kw pf model yearly daily duty growth conn kvar rneut xneut status
    class vminpu vmaxpu vminnorm vminemerg xfkva allocationfactor kva %mean %stddev cvrwatts cvrvars kwh kwhdays cfactor
    cvrcurve numcust zipv %seriesrl relweight vlowpu puxharm xrharm ${CONVERSION_PROPERTIES}`);

  protected override vMinPu = 0.95;
  protected override vMaxPu = 1.05;
  /** The last of these to be given decides how its power is worked out. */
  private by: 'kw' | 'kvar' | 'kva' | 'xfkva' | 'kwh' = 'kw';
  private kw = 10;
  private kvar = kvarAt(10, 0.88);
  private kva = 10 / 0.88;
  private pf = 0.88;
  private pfStated = false;
  private pfChanged = false;
  private connectedKva = 0;
  private allocation = 0.5;
  private kwh = 0;
  private days = 30;
  private peakFactor = 4;
  private vLowPu = 0.5;
  private cvrP = 1;
  private cvrQ = 2;
  private rNeutral = -1;
  private xNeutral = 0;
  private zipv: readonly number[] | undefined;
  private customers: number | undefined;
  private hasGrowth = false;
  private hasCvrCurve = false;

  override set(property: string, value: Value): void {
    switch (property) {
      case 'kw':
      case 'kvar':
      case 'kva':
        this[property] = value.number();
        this.by = property;
        if (property === 'kvar') this.pfStated = false;
        return;
      case 'pf':
        this.pf = value.powerFactor();
        this.pfStated = this.pfChanged = true;
        return;
      case 'model':
        this.model = value.whole(1, 8);
        return;
      case 'xfkva':
        this.connectedKva = value.number();
        return this.allocate('xfkva');
      case 'allocationfactor':
        return this.setAllocation(value.number());
      case 'kwh':
        this.kwh = value.number();
        return this.allocate('kwh');
      case 'kwhdays':
        this.days = value.positive();
        return this.allocate('kwh');
      case 'cfactor':
        return this.setPeakFactor(value.number());
      default:
        return this.setPlain(property, value);
    }
  }

  setAllocation(factor: number): void {
    this.allocation = factor;
    this.allocate('xfkva');
  }

  setPeakFactor(factor: number): void {
    this.peakFactor = factor;
    this.allocate('kwh');
  }

  /** As in OpenDSS, a load by kWh passes on its power and not its energy. */
  override copy(other: this): void {
    super.copy(other);
    const { by, kw, kvar, kva, pf, connectedKva, allocation, vLowPu, cvrP, cvrQ } = other;
    const { rNeutral, xNeutral, zipv, customers, hasGrowth, hasCvrCurve } = other;
    Object.assign(this, { by, kw, kvar, kva, pf, connectedKva, allocation, vLowPu, cvrP, cvrQ });
    Object.assign(this, { rNeutral, xNeutral, zipv, customers, hasGrowth, hasCvrCurve });
  }

  override finish(): void {
    if (this.by === 'kva') this.kw = this.kva * Math.abs(this.pf);
    if (this.by === 'kvar') {
      const kva = Math.hypot(this.kw, this.kvar);
      if (kva > 0) this.pf = (this.kw / kva) * (this.kvar ? Math.sign(this.kw * this.kvar) : 1);
    } else if (this.by === 'kw' || this.by === 'kva' || this.pfChanged) this.kvar = kvarAt(this.kw, this.pf);
    this.pfChanged = false;
  }

  /** `growth` is absent in year 0, when no load has grown. */
  build(multiplier: number, growth?: number): Writable<CircuitLoad> {
    const { model } = this;
    if (growth !== undefined && this.hasGrowth) this.unsupported('growth');
    if (model === 4 && this.hasCvrCurve) this.unsupported('cvrcurve');
    const factor = (this.status === 'variable' ? multiplier : 1) * (growth ?? 1);
    // Models 6 and 7 keep their reactive power whatever the multipliers.
    const common = this.common(this.kw * factor, this.kvar * (model === 6 || model === 7 ? 1 : factor));
    const load: Writable<CircuitLoad> = Object.assign(common, { vLowPu: this.vLowPu });
    if (model === 4) load.cvr = [this.cvrP, this.cvrQ];
    if (model === 8) load.zipv = this.zipv ?? this.needs('zipv');
    if (this.rNeutral >= 0 && this.connection === 'wye') load.neutralOhm = [this.rNeutral, this.xNeutral];
    if (this.customers !== undefined) load.customers = this.customers;
    return load;
  }

  /** A shape of actual powers puts its peak in place of the load's own. */
  protected override setShape(property: 'daily' | 'yearly' | 'duty', shape: DssShape | undefined): void {
    super.setShape(property, shape);
    if (property === 'daily') this.yearly ??= shape;
    if (!shape?.actual) return;
    [this.kw, this.kvar] = shape.peak();
    this.by = this.pfStated ? 'kw' : 'kvar';
  }

  private setPlain(property: string, value: Value): void {
    if (property === 'vlowpu') this.vLowPu = value.notNegative();
    else if (property === 'cvrwatts') this.cvrP = value.number();
    else if (property === 'cvrvars') this.cvrQ = value.number();
    else if (property === 'rneut') this.rNeutral = value.number();
    else if (property === 'xneut') this.xNeutral = value.number();
    else if (property === 'zipv') this.zipv = value.numbers(7);
    else if (property === 'numcust') this.customers = Math.round(value.notNegative());
    else if (property === 'growth') this.hasGrowth = value.lower !== 'none';
    else if (property === 'cvrcurve') this.hasCvrCurve = value.lower !== 'none';
    else super.set(property, value);
  }

  /** With the power factor as it stands: a later `pf` changes only the reactive power. */
  private allocate(by: 'xfkva' | 'kwh'): void {
    this.by = by;
    if (by === 'kwh') this.kw = (this.kwh / (24 * this.days)) * this.peakFactor;
    else if (this.connectedKva > 0) this.kw = this.connectedKva * this.allocation * Math.abs(this.pf);
    else return;
    this.kvar = kvarAt(this.kw, this.pf);
  }
}
