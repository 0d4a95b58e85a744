/** Switch controls, fuses, reclosers and relays. Each sets the state of the element that it sits on, and none ever trips. */
import { NameList } from '../syntax/names';
import type { Value } from '../syntax/value';
import { DssElement, ELEMENT_PROPERTIES } from './object';

const WATCHES = 'monitoredobj monitoredterm switchedobj switchedterm';

function isClosed(value: Value): boolean {
  return value.choice(['closed', 'open', 'trip']) === 'closed';
}

export abstract class DssSwitchgear extends DssElement {
  switched: DssElement | undefined;
  /** Counted from 0. */
  switchedTerminal = 0;

  override set(property: string, value: Value): void {
    if (property.endsWith('obj')) this.switched = this.scope.element(value);
    else if (property.endsWith('term'))
      this.switchedTerminal = value.whole(1, this.switched?.terminalCount ?? 3) - 1;
    else super.set(property, value);
  }

  override copy(other: this): void {
    super.copy(other);
    [this.switched, this.switchedTerminal] = [other.switched, other.switchedTerminal];
  }
}

export class DssSwitchControl extends DssSwitchgear {
  static readonly kind = 'swtcontrol';
  static readonly properties = new NameList(
    `switchedobj switchedterm action lock delay normal state reset ${ELEMENT_PROPERTIES}`,
  );

  locked = false;
  /** What `action` or `normal` asked for last. OpenDSS carries it out when it next solves with its controls on. */
  private pending: boolean | undefined;
  private normal: boolean | undefined;
  /** As the control believes, whatever `open` and `close` have done since. */
  private closed = true;

  override set(property: string, value: Value): void {
    if (property === 'lock') this.locked = value.flag();
    else if (property === 'reset' && value.flag()) [this.locked, this.pending] = [false, this.normal];
    else if (property !== 'action' && property !== 'normal' && property !== 'state')
      super.set(property, value);
    else if (!this.locked) {
      const closed = isClosed(value);
      this.normal = property === 'normal' ? closed : (this.normal ?? closed);
      this.pending = closed;
      if (property === 'state') this.move(closed);
    }
  }

  override copy(other: this): void {
    super.copy(other);
    [this.locked, this.pending, this.normal] = [other.locked, other.pending, other.normal];
  }

  /** Carries out what is pending, unless it is locked. */
  act(): void {
    if (this.pending === !this.closed && this.enabled && !this.locked) this.move(this.pending);
  }

  private move(closed: boolean): void {
    this.closed = closed;
    this.switched?.operate(this.switchedTerminal, closed);
  }
}

export abstract class DssProtection extends DssSwitchgear {
  abstract readonly device: 'fuse' | 'recloser' | 'relay';
  /** One state for all phases, or one for each. */
  private closed: boolean | readonly boolean[] = true;

  override set(property: string, value: Value): void {
    if (property === 'state' && this.device === 'fuse') this.closed = value.items().map(isClosed);
    else if (property === 'state' || property === 'action') this.closed = isClosed(value);
    else super.set(property, value);
  }

  override copy(other: this): void {
    super.copy(other);
    this.closed = other.closed;
  }

  /** As in OpenDSS, even a device that says nothing of its state closes a terminal that was opened before it. */
  override finish(): void {
    const { switched, switchedTerminal, closed } = this;
    for (let phase = 0; switched && phase < switched.phases; phase++)
      switched.operate(
        switchedTerminal,
        typeof closed === 'boolean' ? closed : (closed[phase] ?? true),
        phase,
      );
  }
}

export class DssFuse extends DssProtection {
  static readonly kind = 'fuse';
  static readonly properties = new NameList(
    `${WATCHES} fusecurve ratedcurrent delay action normal state ${ELEMENT_PROPERTIES}`,
  );
  readonly device = 'fuse';
}

export class DssRecloser extends DssProtection {
  static readonly kind = 'recloser';
  static readonly properties =
    new NameList(`${WATCHES} numfast phasefast phasedelayed groundfast grounddelayed phasetrip
    groundtrip phaseinst groundinst reset shots recloseintervals delay action tdphfast tdgrfast tdphdelayed tdgrdelayed
    normal state ${ELEMENT_PROPERTIES}`);
  readonly device = 'recloser';
}

export class DssRelay extends DssProtection {
  static readonly kind = 'relay';
  static readonly properties =
    new NameList(`${WATCHES} type phasecurve groundcurve phasetrip groundtrip tdphase tdground
    phaseinst groundinst reset shots recloseintervals delay overvoltcurve undervoltcurve kvbase 47%pickup 46baseamps
    46%pickup 46isqt variable overtrip undertrip breakertime action z1mag z1ang z0mag z0ang mphase mground eventlog
    debugtrace distreverse normal state doc_tiltanglelow doc_tiltanglehigh doc_tripsettinglow doc_tripsettinghigh
    doc_tripsettingmag doc_delayinner doc_phasecurveinner doc_phasetripinner doc_tdphaseinner doc_p1blocking
    ${ELEMENT_PROPERTIES}`);
  readonly device = 'relay';
}
