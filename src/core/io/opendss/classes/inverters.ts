/** PV and storage: a source of direct current behind an inverter, which limits what reaches the network. */
import type { CircuitGenerator } from '../../../model/circuit';
import { NameList } from '../syntax/names';
import type { Value } from '../syntax/value';
import { CONVERSION_PROPERTIES, kvarAt } from './object';
import { DssPower } from './power';
import { DssCurve, DssTemperatureShape } from './shapes';

const DYNAMICS = 'kvdc kp pitol safevoltage safemode dynamiceq dynout controlmode amplimit amplimitgain';
const FLAGS = ['varfollowinverter', 'wattpriority', 'pfpriority', 'balanced', 'limitcurrent'];
/** The generator's model whose current is limited. */
const CURRENT_LIMITED = 7;

export type InverterOutput = [kw: number, kvar: number];

abstract class DssInverter extends DssPower {
  /** The plain numbers, by property. */
  protected abstract given: Record<string, number>;
  protected efficiency: DssCurve | undefined;
  private flags = new Set<string>();
  private pf = 1;
  /** Present while it holds a reactive power, and not a power factor. */
  private kvar: number | undefined;
  private kvarMax: number | undefined;
  private kvarMaxAbsorbed: number | undefined;
  private formsGrid = false;

  /** The reactive power that it may give, unless `kvarmax` says. */
  protected abstract get statedKva(): number;

  override set(property: string, value: Value): void {
    if (Object.hasOwn(this.given, property))
      this.given[property] = property === 'kva' ? value.positive() : value.number();
    else if (FLAGS.includes(property)) this.flags[value.flag() ? 'add' : 'delete'](property);
    else if (property === 'pf') [this.pf, this.kvar] = [value.powerFactor(), undefined];
    else if (property === 'kvar') this.kvar = value.number();
    else if (property === 'kvarmax') this.kvarMax = Math.abs(value.number());
    else if (property === 'kvarmaxabs') this.kvarMaxAbsorbed = Math.abs(value.number());
    else if (property === 'model') this.model = value.whole(1, 3);
    else if (property === 'effcurve') this.efficiency = this.scope.named(DssCurve, value);
    else if (property === 'controlmode') this.formsGrid = value.choice(['gfl', 'gfm']) === 'gfm';
    else super.set(property, value);
  }

  override copy(other: this): void {
    super.copy(other);
    const { given, efficiency, flags, pf, kvar, kvarMax, kvarMaxAbsorbed, formsGrid } = other;
    Object.assign(this, { efficiency, pf, kvar, kvarMax, kvarMaxAbsorbed, formsGrid });
    [this.given, this.flags] = [{ ...given }, new Set(flags)];
  }

  protected built([kw, kvar]: InverterOutput): CircuitGenerator {
    if (this.model === 3) this.unsupported('model=3');
    if (this.formsGrid) this.unsupported('controlmode=gfm');
    if (this.flags.has('balanced') && this.phases === 3) this.unsupported('balanced=yes');
    const common = this.common(kw, kvar);
    return this.model === 1 && this.flags.has('limitcurrent')
      ? { ...common, model: CURRENT_LIMITED }
      : common;
  }

  /** What the inverter gives when asked for `kw`, with its reactive power, inside its ratings. */
  protected limited(asked: number, ratedKw: number, isOn: boolean): InverterOutput {
    const { kva } = this.given;
    const wanted = this.kvar ?? kvarAt(asked, this.pf);
    const most = this.mostKvar(asked, ratedKw, wanted < 0);
    const kvar =
      !isOn && this.flags.has('varfollowinverter') ? 0 : Math.sign(wanted) * Math.min(Math.abs(wanted), most);
    const keepsFactor = this.flags.has('pfpriority');
    const kw = keepsFactor && wanted && kvar ? (asked * kvar) / wanted : asked;
    const size = Math.hypot(kw, kvar);
    if (size <= kva) return [kw, kvar];
    if (keepsFactor) return [(kw * kva) / size, (kvar * kva) / size];
    const rest = (taken: number): number => Math.sqrt(Math.max(0, kva ** 2 - taken ** 2));
    if (!this.flags.has('wattpriority')) return [Math.sign(kw) * rest(kvar), kvar];
    return [Math.sign(kw) * Math.min(Math.abs(kw), kva), Math.sign(kvar) * rest(kw)];
  }

  private mostKvar(kw: number, ratedKw: number, absorbs: boolean): number {
    const { given } = this;
    const most = (absorbs ? this.kvarMaxAbsorbed : undefined) ?? this.kvarMax ?? this.statedKva;
    const percent = (100 * Math.abs(kw)) / ratedKw;
    if (percent < given['%pminnovars']) return 0;
    return percent < given['%pminkvarmax'] ? (most * percent) / given['%pminkvarmax'] : most;
  }
}

export class DssPv extends DssInverter {
  static readonly kind = 'pvsystem';
  static readonly properties =
    new NameList(`phases bus1 kv irradiance pmpp %pmpp temperature pf conn kvar kva %cutin %cutout
    effcurve p-tcurve %r %x model vminpu vmaxpu balanced limitcurrent yearly daily duty tyearly tdaily tduty class
    usermodel userdata debugtrace varfollowinverter dutystart wattpriority pfpriority %pminnovars %pminkvarmax kvarmax
    kvarmaxabs ${DYNAMICS} ${CONVERSION_PROPERTIES}`);

  temperatures: Partial<Record<string, DssTemperatureShape>> = {};
  protected given: Record<string, number> = {
    kva: 500,
    pmpp: 500,
    irradiance: 1,
    temperature: 25,
    '%pmpp': 100,
    '%cutin': 20,
    '%cutout': 20,
    '%pminnovars': 0,
    '%pminkvarmax': 0,
  };
  private derating: DssCurve | undefined;
  /** The inverter stays as it is between its cut-out and its cut-in, even from one statement to the next. */
  private isOn = true;

  protected get statedKva(): number {
    return this.given['kva'];
  }

  override set(property: string, value: Value): void {
    if (property === 'p-tcurve') this.derating = this.scope.named(DssCurve, value);
    else if (property === 'tdaily' || property === 'tyearly')
      this.temperatures[property.slice(1)] = this.scope.named(DssTemperatureShape, value);
    else super.set(property, value);
  }

  override copy(other: this): void {
    super.copy(other);
    [this.derating, this.temperatures] = [other.derating, { ...other.temperatures }];
  }

  override finish(): void {
    this.isOn = this.runsAt(this.panelKw(1));
  }

  build(): CircuitGenerator {
    return this.built(this.output(1));
  }

  /** In a share of its stated sunlight. */
  output(sun: number, temperature?: number): InverterOutput {
    const { kva, pmpp, '%pmpp': cap } = this.given;
    const panelKw = this.panelKw(sun, temperature);
    const isOn = this.runsAt(panelKw);
    const kw = isOn ? Math.min(panelKw * (this.efficiency?.at(panelKw / kva) ?? 1), (pmpp * cap) / 100) : 0;
    return this.limited(kw, pmpp, isOn);
  }

  private panelKw(sun: number, temperature: number = this.given['temperature']): number {
    return sun * this.given['irradiance'] * this.given['pmpp'] * (this.derating?.at(temperature) ?? 1);
  }

  private runsAt(panelKw: number): boolean {
    return panelKw >= (this.given[this.isOn ? '%cutout' : '%cutin'] * this.given['kva']) / 100;
  }
}

export class DssStorage extends DssInverter {
  static readonly kind = 'storage';
  static readonly properties =
    new NameList(`phases bus1 kv conn kw kvar pf kva %cutin %cutout effcurve varfollowinverter
    kvarmax kvarmaxabs wattpriority pfpriority %pminnovars %pminkvarmax kwrated %kwrated kwhrated kwhstored %stored
    %reserve state %discharge %charge %effcharge %effdischarge %idlingkw %idlingkvar %r %x model vminpu vmaxpu balanced
    limitcurrent yearly daily duty dispmode dischargetrigger chargetrigger timechargetrig class dynadll dynadata
    usermodel userdata debugtrace ${DYNAMICS} ${CONVERSION_PROPERTIES}`);

  protected given: Record<string, number> = {
    kva: 25,
    kwrated: 25,
    kwhrated: 50,
    kwhstored: 50,
    '%kwrated': 100,
    '%reserve': 20,
    '%discharge': 100,
    '%charge': 100,
    '%idlingkw': 1,
    '%cutout': 0,
    '%pminnovars': 0,
    '%pminkvarmax': 0,
  };
  private kvaStated = false;
  private state: 'charging' | 'idling' | 'discharging' = 'idling';

  /** Unlike its kVA, its reactive limit does not follow `kwrated`. */
  protected get statedKva(): number {
    return this.kvaStated ? this.given['kva'] : 25;
  }

  override set(property: string, value: Value): void {
    const { given } = this;
    super.set(property, value);
    this.fixRating(property);
    if (property === 'state') this.state = value.choice(['charging', 'idling', 'discharging']);
    else if (property === 'kw') this.setKw(value.number());
    else if (property === 'kva') this.kvaStated = true;
    else if (property === 'kwrated' && !this.kvaStated) given['kva'] = value.positive();
    else if (property === 'kwhrated') given['kwhstored'] = given['kwhrated'];
    else if (property === '%stored') given['kwhstored'] = (given['kwhrated'] * value.number()) / 100;
  }

  override copy(other: this): void {
    super.copy(other);
    [this.state, this.kvaStated] = [other.state, other.kvaStated];
  }

  /** It idles when it is too full to charge or too empty to discharge. */
  override finish(): void {
    const { kwhstored, kwhrated, '%reserve': reserve } = this.given;
    if (this.state === 'charging' ? kwhstored >= kwhrated : kwhstored <= (kwhrated * reserve) / 100)
      this.state = 'idling';
  }

  build(): CircuitGenerator {
    const { given, state } = this;
    const { kva, kwrated } = given;
    const percent = Math.min(given[state === 'charging' ? '%charge' : '%discharge'], given['%kwrated']);
    const kw = state === 'idling' ? 0 : (kwrated * percent) / 100;
    const isOn = kw >= (given['%cutout'] * kva) / 100;
    if (isOn && state !== 'idling')
      return this.built(this.limited(state === 'charging' ? -kw : kw, kwrated, true));
    const idlingKw = (kwrated * given['%idlingkw']) / 100;
    return this.built(this.limited(-idlingKw / (this.efficiency?.at(idlingKw / kva) ?? 1), kwrated, isOn));
  }

  private setKw(kw: number): void {
    this.state = kw > 0 ? 'discharging' : kw < 0 ? 'charging' : 'idling';
    if (kw) this.given[kw > 0 ? '%discharge' : '%charge'] = (100 * Math.abs(kw)) / this.given['kwrated'];
  }
}
