/** Where a line's conductors lie: a spacing has only their places, and a geometry their wires too. */
import type { LineCode } from '../../../model/circuit';
import { MOST_CONDUCTORS } from '../syntax/limits';
import { NameList } from '../syntax/names';
import type { Value } from '../syntax/value';
import { DssNeutralCable, DssTapeCable, DssWire } from './conductors';
import { lineConstants } from './line-constants';
import { DssObject, FOOT, metresOf } from './object';
import type { DssScope, EarthModel } from './object';

type Wires = readonly (DssWire | undefined)[];

function wireNamed(scope: DssScope, property: string, value: Value): DssWire {
  const kind = property.startsWith('cn')
    ? DssNeutralCable
    : property.startsWith('ts')
      ? DssTapeCable
      : DssWire;
  return scope.named<DssWire>(kind, value);
}

/** Takes `wires`, `cncables` or `tscables`. Bare wires that follow cables are the neutrals. */
export function withWires(
  scope: DssScope,
  before: Wires,
  phases: number,
  property: string,
  value: Value,
): Wires {
  const listed = value.items().map((item) => wireNamed(scope, property, item));
  const afterCables = before[0] instanceof DssNeutralCable || before[0] instanceof DssTapeCable;
  const first = property === 'wires' && afterCables ? phases : 0;
  const [expected, found] = [before.length - first, listed.length];
  if (property === 'wires' ? found !== expected : found > expected)
    value.refuse({ code: 'dss-bad-count', expected, found });
  return before.map((wire, at) => listed[at - first] ?? wire);
}

export class DssSpacing extends DssObject {
  static readonly kind = 'linespacing';
  static readonly properties = new NameList('nconds nphases x h units like');

  count = 3;
  phases = 3;
  x: readonly number[] = [];
  h: readonly number[] = [];
  metres = FOOT;

  set(property: string, value: Value): void {
    if (property === 'nconds') [this.count, this.metres] = [value.whole(1, MOST_CONDUCTORS), FOOT];
    else if (property === 'nphases') this.phases = value.whole(1, MOST_CONDUCTORS);
    else if (property === 'units') this.metres = metresOf(value) || 1;
    else if (property === 'x' || property === 'h') this[property] = value.numbers(this.count);
  }

  copy({ count, phases, x, h, metres }: this): void {
    Object.assign(this, { count, phases, x, h, metres });
  }
}

interface Seat {
  x: number;
  h: number;
  /** `cond` gives it the last unit that was named. Without even that it is in metres, as in OpenDSS. */
  metres?: number;
}

export class DssGeometry extends DssObject {
  static readonly kind = 'linegeometry';
  static readonly properties =
    new NameList(`nconds nphases cond wire x h units normamps emergamps reduce spacing wires
    cncable tscable cncables tscables seasons ratings linetype like`);

  amps: number | undefined;
  /** The earth's resistivity. A line that gives one sets it for every line of this geometry, as in OpenDSS. */
  rho = 100;
  private phases = 0;
  private reduced = false;
  private seats: Seat[] = [];
  private wires: Wires = [];
  private active = 0;
  private lastMetres = FOOT;
  private constants: LineCode | undefined;

  /** The conductors that a line of it has. */
  get order(): number {
    return this.reduced && this.phases > 0 ? Math.min(this.phases, this.seats.length) : this.seats.length;
  }

  set(property: string, value: Value): void {
    switch (property) {
      case 'nconds':
        return this.resize(value.whole(1, MOST_CONDUCTORS));
      case 'nphases':
        this.phases = value.whole(0, MOST_CONDUCTORS);
        return;
      case 'reduce':
        this.reduced = value.flag();
        return;
      case 'normamps':
        this.amps = value.number();
        return;
      case 'emergamps':
      case 'seasons':
      case 'ratings':
      case 'linetype':
        return;
      default:
        if (this.seats.length === 0) value.refuse({ code: 'dss-needs', property: 'nconds' });
        this.setConductor(property, value);
        this.amps ||= this.wires[0]?.amps;
    }
  }

  copy({ phases, seats, wires, amps }: this): void {
    Object.assign(this, { phases, wires, amps, seats: seats.map((seat) => ({ ...seat })) });
  }

  /** Makes it the geometry of a line that gives a spacing and wires. */
  arrange(spacing: DssSpacing, wires: Wires, rho: number = this.rho): this {
    this.rho = rho;
    this.space(spacing);
    this.wires = wires;
    this.phases = spacing.phases;
    this.reduced = true;
    return this;
  }

  /** For a metre. As in OpenDSS they are worked out once, by the earth model of the first line to ask. */
  code(model: EarthModel): LineCode {
    return (this.constants ??= this.workOut(model));
  }

  private workOut(model: EarthModel): LineCode {
    if (this.seats.length === 0) this.needs('nconds');
    const conductors = this.seats.map(({ x, h, metres = 1 }, at) =>
      (this.wires[at] ?? this.needs('wires')).at(x * metres, h * metres),
    );
    const phases = Math.min(this.phases, conductors.length);
    const kinds = new Set(this.wires.slice(0, phases).map((wire) => wire?.constructor));
    if (kinds.size > 1) this.unsupported('wire + cncable + tscable');
    const earth = { model, ohmMetres: this.rho, hz: this.scope.frequencyHz };
    return (
      lineConstants(conductors, phases, this.order, earth) ??
      this.refuse({ code: 'dss-impossible', what: 'geometry' })
    );
  }

  private resize(count: number): void {
    this.seats = Array.from({ length: count }, () => ({ x: 0, h: 0 }));
    this.wires = this.seats.map(() => undefined);
    [this.active, this.lastMetres] = [0, FOOT];
  }

  private space({ count, x, h, metres }: DssSpacing): void {
    this.seats = Array.from({ length: count }, (_, at) => ({ x: x[at] ?? 0, h: h[at] ?? 0, metres }));
    this.lastMetres = metres;
  }

  private setConductor(property: string, value: Value): void {
    const seat = this.seats[this.active];
    if (property === 'cond') {
      this.active = value.whole(1, this.seats.length) - 1;
      this.seats[this.active].metres ??= this.lastMetres;
    } else if (property === 'x' || property === 'h') seat[property] = value.number();
    else if (property === 'units') seat.metres = this.lastMetres = metresOf(value) || 1;
    else if (property === 'spacing') {
      const spacing = this.scope.named(DssSpacing, value);
      if (spacing.count !== this.seats.length)
        value.refuse({ code: 'dss-bad-count', expected: this.seats.length, found: spacing.count });
      this.space(spacing);
    } else if (property.endsWith('s'))
      this.wires = withWires(this.scope, this.wires, this.phases, property, value);
    else this.wires = this.wires.with(this.active, wireNamed(this.scope, property, value));
  }
}
