/** Bare wires, and cables with a concentric neutral or a tape shield. */
import { NameList } from '../syntax/names';
import type { Value } from '../syntax/value';
import type { Conductor, Screen } from './line-constants';
import { DssObject, metresOf } from './object';

const WIRE =
  'rdc rac runits gmrac gmrunits radius radunits normamps emergamps diam seasons ratings capradius like';
const CABLE = `epsr inslayer diains diacable ${WIRE}`;

/** A solid round wire's geometric mean radius, as a share of its radius. */
const SOLID = 0.7788;
const AC_OVER_DC = 1.02;
const COPPER_OHM_METRES = 2.3718e-8;

export class DssWire extends DssObject {
  static readonly kind: string = 'wiredata';
  static readonly properties = new NameList(WIRE);

  /** By property, in the file's units. Each of a pair, such as `rdc` and `rac`, fills in the other if that is not yet given. */
  protected given: Partial<Record<string, number>> = {};

  get amps(): number | undefined {
    return this.given['normamps'];
  }

  set(property: string, value: Value): void {
    const { given } = this;
    if (property === 'seasons' || property === 'ratings') return;
    if (property.endsWith('units')) given[property] = metresOf(value);
    else if (property === 'diam') given['radius'] = value.positive() / 2;
    else if (property === 'k') given['k'] = value.whole(2, 1000);
    else given[property] = /amps$|^tapelap$|^r[ad]c$/.test(property) ? value.notNegative() : value.positive();
    const now = given[property === 'diam' ? 'radius' : property] ?? 0;
    if (property === 'rdc') given['rac'] ??= now * AC_OVER_DC;
    else if (property === 'rac') given['rdc'] ??= now / AC_OVER_DC;
    else if (property === 'gmrac') given['radius'] ??= now / SOLID;
    else if (property === 'gmrunits') given['radunits'] ||= now;
    else if (property === 'radunits') given['gmrunits'] ||= now;
    else if (property === 'emergamps') given['normamps'] ??= now / 1.5;
    else if (property === 'diastrand') given['gmrstrand'] ??= (SOLID * now) / 2;
    else if (property === 'radius' || property === 'diam') {
      given['gmrac'] ??= now * SOLID;
      given['capradius'] ??= now;
    }
  }

  copy(other: this): void {
    this.given = { ...other.given };
  }

  at(x: number, y: number): Conductor {
    const radius = this.size('radius');
    return {
      x,
      y,
      radius,
      capacitiveRadius: this.given['capradius'] ? this.size('capradius') : radius,
      gmr: this.size('gmrac', 'gmrunits'),
      acOhm: this.resistance('rac'),
      dcOhm: this.resistance('rdc'),
      screen: this.screen(),
    };
  }

  protected screen(): Screen | undefined {
    return undefined;
  }

  /** In metres. */
  protected size(property: string, units: string = 'radunits'): number {
    return (this.given[property] ?? this.needs(property)) * (this.given[units] || 1);
  }

  /** For a metre. */
  protected resistance(property: string): number {
    return (this.given[property] ?? this.needs(property)) / (this.given['runits'] || 1);
  }

  protected insulation(): Pick<Screen, 'permittivity' | 'insulationRatio'> {
    const outer = this.size('diains') / 2;
    return {
      permittivity: this.given['epsr'] ?? 2.3,
      insulationRatio: outer / (outer - this.size('inslayer')),
    };
  }
}

export class DssNeutralCable extends DssWire {
  static override readonly kind = 'cndata';
  static override readonly properties = new NameList(`k diastrand gmrstrand rstrand ${CABLE}`);

  protected override screen(): Screen {
    const strands = this.given['k'] ?? 2;
    const radius = (this.size('diacable') - this.size('diastrand')) / 2;
    const gmr = radius * ((this.size('gmrstrand', 'gmrunits') * strands) / radius) ** (1 / strands);
    return { radius, gmr, strands, ohm: this.resistance('rstrand') / strands, ...this.insulation() };
  }
}

export class DssTapeCable extends DssWire {
  static override readonly kind = 'tsdata';
  static override readonly properties = new NameList(`diashield tapelayer tapelap ${CABLE}`);

  protected override screen(): Screen {
    const [diameter, thickness] = [this.size('diashield'), this.size('tapelayer')];
    const lap = Math.sqrt(50 / (100 - (this.given['tapelap'] ?? 20)));
    const radius = (diameter - thickness) / 2;
    const ohm = (0.3183 * COPPER_OHM_METRES) / (diameter * thickness * lap);
    return { radius, gmr: radius, ohm, ...this.insulation() };
  }
}
