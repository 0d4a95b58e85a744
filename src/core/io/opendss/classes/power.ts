import type { Connection, PowerElement } from '../../../model/circuit';
import { MOST_CONDUCTORS } from '../syntax/limits';
import type { Value } from '../syntax/value';
import { connectionOf, DssElement, phaseKv } from './object';
import { DssShape } from './shapes';

/** What loads, generators, PV and storage share. */
export abstract class DssPower extends DssElement {
  daily: DssShape | undefined;
  yearly: DssShape | undefined;
  /** A fixed one follows neither shapes nor the circuit's multiplier, and an exempt one only shapes. */
  status: 'variable' | 'fixed' | 'exempt' = 'variable';
  protected connection: Connection = 'wye';
  protected kv = 12.47;
  /** Where it is set, the phases that it had when its `kv` or `conn` was last given. */
  protected ratedPhases: number | undefined;
  protected model = 1;
  protected vMinPu = 0.9;
  protected vMaxPu = 1.1;

  override set(property: string, value: Value): void {
    switch (property) {
      case 'bus1':
        this.buses[0] = value.bus();
        return;
      case 'phases':
        this.phases = value.whole(1, MOST_CONDUCTORS);
        return;
      case 'kv':
        this.kv = value.positive();
        return;
      case 'conn':
        this.connection = connectionOf(value);
        return;
      case 'vminpu':
        this.vMinPu = value.notNegative();
        return;
      case 'vmaxpu':
        this.vMaxPu = value.positive();
        return;
      case 'status':
        this.status = value.choice(['variable', 'fixed', 'exempt']);
        return;
      case 'daily':
      case 'yearly':
      case 'duty':
        return this.setShape(
          property,
          value.lower === 'none' ? undefined : this.scope.named(DssShape, value),
        );
      default:
        super.set(property, value);
    }
  }

  override copy(other: this): void {
    super.copy(other);
    const { daily, yearly, status, connection, kv, model, vMinPu, vMaxPu } = other;
    Object.assign(this, { daily, yearly, status, connection, kv, model, vMinPu, vMaxPu });
  }

  /** Generators and storage work out their voltage to neutral at once, so a later `phases` leaves it as it was. */
  protected fixRating(property: string): void {
    if (property === 'kv' || property === 'conn') this.ratedPhases = this.phases;
  }

  protected setShape(property: 'daily' | 'yearly' | 'duty', shape: DssShape | undefined): void {
    if (property !== 'duty') this[property] = shape;
  }

  protected common(kw: number, kvar: number): PowerElement {
    const { id, phases, connection, model, vMinPu, vMaxPu, ratedPhases = phases } = this;
    const kv = this.kv * (phaseKv(1, ratedPhases, 'wye') / phaseKv(1, phases, 'wye'));
    if (!Number.isFinite(kw + kvar)) this.refuse({ code: 'dss-impossible', what: 'power' });
    const terminal = this.terminal(0, connection === 'delta' && phases > 2 ? phases : phases + 1);
    return { id, terminal, phases, connection, kv, kw: kw + 0, kvar: kvar + 0, model, vMinPu, vMaxPu };
  }
}
