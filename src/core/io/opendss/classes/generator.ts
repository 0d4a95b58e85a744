import type { CircuitGenerator } from '../../../model/circuit';
import { NameList } from '../syntax/names';
import type { Value } from '../syntax/value';
import { CONVERSION_PROPERTIES, kvarAt } from './object';
import { DssPower } from './power';
import type { DssShape } from './shapes';

const [HOLDS_VOLTAGE, USER_WRITTEN] = [3, 6];

export class DssGenerator extends DssPower {
  static readonly kind = 'generator';
  static readonly properties =
    new NameList(`phases bus1 kv kw pf kvar model vminpu vmaxpu yearly daily duty dispmode
    dispvalue conn status class vpu maxkvar minkvar pvfactor forceon kva mva xd xdp xdpp h d usermodel userdata
    shaftmodel shaftdata dutystart debugtrace balanced xrdp usefuel fuelkwh %fuel %reserve refuel dynamiceq dynout
    ${CONVERSION_PROPERTIES}`);

  private kw = 1000;
  private kvar = 60;
  private pf = 0.88;
  private vPu = 1;
  private minKvar = -120;
  private maxKvar = 120;
  private dispatch = { byLevel: false, level: 0, forced: false };
  private balanced = false;

  override set(property: string, value: Value): void {
    if (property === 'kw' || property === 'pf') {
      this[property] = property === 'kw' ? value.number() : value.powerFactor();
      if (this.pf !== 0) this.setKvar(kvarAt(this.kw, this.pf), kvarAt(this.kw, Math.abs(this.pf)));
    } else if (property === 'kvar') this.stateKvar(value.number());
    else if (property === 'model') this.model = value.whole(1, 7);
    else if (property === 'vpu') this.vPu = value.positive();
    else if (property === 'minkvar') this.minKvar = value.number();
    else if (property === 'maxkvar') this.maxKvar = value.number();
    else if (property === 'balanced') this.balanced = value.flag();
    else if (property === 'dispmode')
      this.dispatch.byLevel = value.choice(['default', 'loadlevel', 'price']) !== 'default';
    else if (property === 'dispvalue') this.dispatch.level = value.number();
    else if (property === 'forceon') this.dispatch.forced = value.flag();
    else super.set(property, value);
    this.fixRating(property);
  }

  override copy(other: this): void {
    super.copy(other);
    const { kw, kvar, pf, vPu, minKvar, maxKvar, balanced, dispatch } = other;
    Object.assign(this, { kw, kvar, pf, vPu, minKvar, maxKvar, balanced, dispatch: { ...dispatch } });
  }

  build(multiplier: number): CircuitGenerator {
    const { model, dispatch, vPu, minKvar, maxKvar } = this;
    if (model === USER_WRITTEN) this.unsupported(`model=${model}`);
    if (dispatch.byLevel && dispatch.level > 0 && !dispatch.forced) this.unsupported('dispmode');
    if (this.balanced && model === 7 && this.phases === 3) this.unsupported('balanced=yes');
    if (model === HOLDS_VOLTAGE) this.ratedPhases = undefined;
    const factor = this.status === 'fixed' ? 1 : multiplier;
    // Only models 1, 2 and 7 scale their reactive power.
    const common = this.common(this.kw * factor, this.kvar * (model <= 2 || model === 7 ? factor : 1));
    if (model !== HOLDS_VOLTAGE) return common;
    if (minKvar > maxKvar) this.refuse({ code: 'dss-impossible', what: 'power' });
    return { ...common, holds: { vPu, minKvar, maxKvar } };
  }

  protected override setShape(property: 'daily' | 'yearly' | 'duty', shape: DssShape | undefined): void {
    super.setShape(property, shape);
    if (!shape?.actual) return;
    const [kw, kvar] = shape.peak();
    this.kw = kw;
    this.stateKvar(kvar);
  }

  private stateKvar(kvar: number): void {
    const kva = Math.hypot(this.kw, kvar);
    this.pf = (kva ? this.kw / kva : 1) * (this.kw * kvar < 0 ? -1 : 1);
    this.setKvar(kvar, kvar);
  }

  /** Any change of its power resets its reactive range. */
  private setKvar(kvar: number, half: number): void {
    [this.kvar, this.minKvar, this.maxKvar] = [kvar, 0 - 2 * half, 2 * half];
  }
}
