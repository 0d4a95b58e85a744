import type { CircuitTransformer, Connection, Winding } from '../../../model/circuit';
import { MOST_CONDUCTORS } from '../syntax/limits';
import { NameList } from '../syntax/names';
import type { Value } from '../syntax/value';
import { connectionOf, DELIVERY_PROPERTIES, DssElement, DssObject } from './object';

const MOST_WINDINGS = 12;

const DEFAULT_WINDING = {
  connection: 'wye' as Connection,
  kv: 12.47,
  kva: 1000,
  rPercent: 0.2,
  tap: 1,
  minTap: 0.9,
  maxTap: 1.1,
  taps: 32,
  /** Negative where the neutral has no impedance to ground. */
  rNeutral: -1,
  xNeutral: 0,
};
export type WindingDraft = typeof DEFAULT_WINDING;

/** The properties that list a value for each winding. */
const EACH = new Map([
  ['conns', 'conn'],
  ['kvs', 'kv'],
  ['kvas', 'kva'],
  ['taps', 'tap'],
  ['%rs', '%r'],
]);

const REACTANCES = new Map(['xhl', 'xht', 'xlt', 'x12', 'x13', 'x23'].map((name, at) => [name, at % 3]));

/** What a transformer and a transformer code share. */
class TransformerDesign {
  windings: WindingDraft[] = [{ ...DEFAULT_WINDING }, { ...DEFAULT_WINDING }];
  active = 0;
  xPercent = [7, 30, 30];
  /** `xhl`, `xht` and `xlt`. Giving any of them puts all three in force. */
  private named = [7, 35, 30];
  noLoadPercent = 0;
  magnetisingPercent = 0;
  antiFloatPpm = 1;
  /** Its normal rating, where the file states one. */
  ratedKva: number | undefined;

  set(property: string, value: Value): void {
    const { windings } = this;
    const [single, pair] = [EACH.get(property), REACTANCES.get(property)];
    if (single) {
      for (const [at, item] of this.each(value).entries()) setWinding(windings[at], single, item);
      this.active = windings.length - 1;
    } else if (pair !== undefined) this.xPercent = this.named = this.named.with(pair, value.number());
    else if (property === 'windings') this.resize(value.whole(2, MOST_WINDINGS));
    else if (property === 'wdg') this.active = value.whole(1, windings.length) - 1;
    else if (property === 'xscarray') this.xPercent = this.reactances(value);
    else if (property === '%loadloss') windings[0].rPercent = windings[1].rPercent = value.number() / 2;
    else if (property === '%noloadloss') this.noLoadPercent = value.number();
    else if (property === '%imag') this.magnetisingPercent = value.number();
    else if (property === 'ppm_antifloat') this.antiFloatPpm = value.number();
    else if (property === 'normhkva') this.ratedKva = value.notNegative();
    else setWinding(windings[this.active], property, value);
    if (property === 'kva' && (this.active === 0 || windings.length === 2))
      for (const winding of windings) winding.kva = windings[this.active].kva;
    if (property === 'kvas' || (property === 'kva' && this.active === 0)) this.ratedKva = undefined;
  }

  /** A list may stop short of the last winding. */
  each(value: Value): Value[] {
    return value.items().slice(0, this.windings.length);
  }

  copy(other: TransformerDesign): void {
    this.windings = other.windings.map((winding) => ({ ...winding }));
    this.active = Math.min(this.active, this.windings.length - 1);
    [this.xPercent, this.named] = [other.xPercent, other.named];
    this.noLoadPercent = other.noLoadPercent;
    this.ratedKva = other.ratedKva;
  }

  private reactances(value: Value): number[] {
    const count = this.windings.length;
    return [...value.numbers((count * (count - 1)) / 2), ...this.xPercent.slice(1)].slice(0, 3);
  }

  /** This forgets all that was said of the windings. */
  private resize(count: number): void {
    this.windings = Array.from({ length: count }, () => ({ ...DEFAULT_WINDING }));
    this.active = Math.min(this.active, count - 1);
  }
}

function setWinding(winding: WindingDraft, property: string, value: Value): void {
  if (property === 'kv' || property === 'kva' || property === 'tap') winding[property] = value.positive();
  else if (property === 'conn') winding.connection = connectionOf(value);
  else if (property === '%r') winding.rPercent = value.number();
  else if (property === 'rneut') winding.rNeutral = value.number();
  else if (property === 'xneut') winding.xNeutral = value.number();
  else if (property === 'maxtap') winding.maxTap = value.positive();
  else if (property === 'mintap') winding.minTap = value.notNegative();
  else if (property === 'numtaps') winding.taps = value.whole(0, 100_000);
}

export class DssTransformerCode extends DssObject {
  static readonly kind = 'xfmrcode';
  static readonly properties =
    new NameList(`phases windings wdg conn kv kva tap %r rneut xneut conns kvs kvas taps xhl xht
    xlt xscarray thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva maxtap mintap numtaps %imag
    ppm_antifloat %rs x12 x13 x23 rdcohms seasons ratings like`);

  phases = 3;
  readonly design = new TransformerDesign();

  set(property: string, value: Value): void {
    if (property === 'phases') this.phases = value.whole(1, MOST_CONDUCTORS);
    else this.design.set(property, value);
  }

  copy(other: this): void {
    this.phases = other.phases;
    this.design.copy(other.design);
  }
}

export class DssTransformer extends DssElement {
  static readonly kind = 'transformer';
  static readonly properties =
    new NameList(`phases windings wdg bus conn kv kva tap %r rneut xneut buses conns kvs kvas
    taps xhl xht xlt xscarray thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva sub maxtap mintap
    numtaps subname %imag ppm_antifloat %rs bank xfmrcode xrconst x12 x13 x23 leadlag wdgcurrents core rdcohms seasons
    ratings ${DELIVERY_PROPERTIES}`);

  readonly design = new TransformerDesign();
  private leads = false;

  override get terminalCount(): number {
    return this.design.windings.length;
  }

  override set(property: string, value: Value): void {
    const { design } = this;
    if (property === 'phases') this.phases = value.whole(1, MOST_CONDUCTORS);
    else if (property === 'bus') this.buses[design.active] = value.bus();
    else if (property === 'buses') {
      for (const [at, item] of design.each(value).entries()) this.buses[at] = item.bus();
      design.active = this.terminalCount - 1;
    } else if (property === 'xfmrcode') this.takeCode(this.scope.named(DssTransformerCode, value));
    else if (property === 'leadlag')
      this.leads = ['lead', 'euro'].includes(value.choice(['lag', 'lead', 'ansi', 'euro']));
    else if (property === 'enabled' || property === 'basefreq') super.set(property, value);
    else design.set(property, value);
  }

  /** As in OpenDSS, the copy has neither the magnetising current nor the shunt against floating. */
  override copy(other: this): void {
    super.copy(other);
    this.design.copy(other.design);
  }

  build(): CircuitTransformer {
    const { id, phases, design, terminalCount } = this;
    if (terminalCount > 3) this.unsupported(`windings=${terminalCount}`);
    if (phases > 3) this.unsupported(`phases=${phases}`);
    if (this.baseHz !== this.scope.frequencyHz) this.unsupported(`basefreq=${this.baseHz}`);
    const xPercent = design.xPercent.slice(0, terminalCount === 2 ? 1 : 3);
    const windings = design.windings.map(({ rNeutral, xNeutral, ...rest }, at): Winding => {
      const winding = { terminal: this.terminal(at, phases + 1), ...rest };
      return rNeutral < 0 || rest.connection === 'delta'
        ? winding
        : { ...winding, neutralOhm: [rNeutral, xNeutral] };
    });
    if (xPercent[0] === 0 && windings[0].rPercent + windings[1].rPercent === 0)
      this.refuse({ code: 'dss-impossible', what: 'impedance' });
    if (windings.some(({ minTap, maxTap }) => minTap > maxTap))
      this.refuse({ code: 'dss-impossible', what: 'taps' });
    const { noLoadPercent, magnetisingPercent, antiFloatPpm } = design;
    const built = { id, phases, windings, xPercent, noLoadPercent, magnetisingPercent, antiFloatPpm };
    return this.leads ? { ...built, leads: true } : built;
  }

  private takeCode({ phases, design }: DssTransformerCode): void {
    this.phases = phases;
    this.design.copy(design);
    this.design.magnetisingPercent = design.magnetisingPercent;
    this.design.antiFloatPpm = design.antiFloatPpm;
  }
}
