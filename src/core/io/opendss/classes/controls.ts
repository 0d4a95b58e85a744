/** The controls of regulators and capacitors. */
import type { CapacitorControl, RegulatorControl } from '../../../model/circuit';
import { MOST_CONDUCTORS } from '../syntax/limits';
import { NameList } from '../syntax/names';
import type { BusSpec, Value } from '../syntax/value';
import { DssElement, ELEMENT_PROPERTIES } from './object';
import { DssCapacitor } from './reactive';
import { DssTransformer } from './transformer';

type WatchedPhase = number | 'min' | 'max' | 'mean';

function phaseOf(value: Value): WatchedPhase {
  if (!/^[a-z]/.test(value.lower)) return value.whole(1, MOST_CONDUCTORS) - 1;
  const choice = value.choice(['min', 'max', 'avg']);
  return choice === 'avg' ? 'mean' : choice;
}

/** A phase that the element lacks is taken for its first. */
function within<Phase extends WatchedPhase>(phase: Phase, phases: number): Phase | 0 {
  return typeof phase === 'number' && phase >= phases ? 0 : phase;
}

/** A bare name, or one after its class. */
function withoutClass(value: Value, kind: string): Value {
  return value.lower.startsWith(`${kind}.`)
    ? value.items(`"${value.lower.slice(kind.length + 1)} "`)[0]
    : value;
}

export class DssRegulatorControl extends DssElement {
  static readonly kind = 'regcontrol';
  static readonly properties =
    new NameList(`transformer winding vreg band ptratio ctprim r x bus delay reversible revvreg
    revband revr revx tapdelay debugtrace maxtapchange inversetime tapwinding vlimit ptphase revthreshold revdelay
    revneutral eventlog remoteptratio tapnum reset ldc_z rev_z cogen ${ELEMENT_PROPERTIES}`);

  transformer: DssTransformer | undefined;
  private given = {
    winding: 1,
    tapwinding: 1,
    ptratio: 60,
    remoteptratio: 60,
    ctprim: 300,
    delay: 15,
    maxtapchange: 16,
    vlimit: 0,
    vreg: 120,
    band: 3,
    r: 0,
    x: 0,
    ldc_z: 0,
    revvreg: 120,
    revband: 3,
    revr: 0,
    revx: 0,
    rev_z: 0,
    revthreshold: 100,
  };
  private flags = { reversible: false, revneutral: false, cogen: false };
  private phase: WatchedPhase = 0;
  private remote: BusSpec | undefined;

  override set(property: string, value: Value): void {
    if (Object.hasOwn(this.given, property)) this.setNumber(property, value);
    else if (Object.hasOwn(this.flags, property)) this.flags = { ...this.flags, [property]: value.flag() };
    else if (property === 'transformer')
      this.transformer = this.scope.named(DssTransformer, withoutClass(value, property));
    else if (property === 'bus') this.remote = value.bus();
    else if (property === 'ptphase') this.phase = phaseOf(value);
    else if (property === 'tapnum') this.setTap(value);
    else super.set(property, value);
  }

  override copy(other: this): void {
    super.copy(other);
    const { transformer, given, flags, phase, remote } = other;
    Object.assign(this, { transformer, given, flags, phase, remote });
  }

  build(): RegulatorControl {
    const { given, flags, remote, phase } = this;
    const transformer = this.transformer ?? this.needs('transformer');
    const most = transformer.terminalCount;
    const highest = Math.max(given.winding, given.tapwinding);
    if (highest > most)
      this.refuse({ code: 'dss-out-of-range', value: `winding=${highest}`, least: 1, most });
    if (given.ldc_z || given.rev_z) this.unsupported('ldc_z');
    if (flags.cogen) this.unsupported('cogen=yes');
    if (phase === 'mean') return this.unsupported('ptphase=avg');
    const reverse = {
      volts: given.revvreg,
      bandVolts: given.revband,
      rVolts: given.revr,
      xVolts: given.revx,
      thresholdKw: given.revthreshold,
      ...(flags.revneutral && { toNeutral: true }),
    };
    const nodes = Array.from({ length: transformer.phases }, (_, k) => remote?.nodes[k] ?? k + 1);
    return {
      id: this.id,
      transformer: transformer.id,
      winding: given.winding - 1,
      tapWinding: given.tapwinding - 1,
      forward: { volts: given.vreg, bandVolts: given.band, rVolts: given.r, xVolts: given.x },
      ...(flags.reversible && { reverse }),
      ptRatio: remote ? given.remoteptratio : given.ptratio,
      ctPrimaryA: given.ctprim,
      phase: within(phase, transformer.phases),
      ...(remote && {
        remote: { bus: remote.bus, nodes: [...nodes, ...remote.nodes.slice(nodes.length, 2)] },
      }),
      ...(given.vlimit > 0 && { limitVolts: given.vlimit }),
      delaySeconds: given.delay,
      mostTapsAtOnce: Math.max(0, Math.round(given.maxtapchange)),
    };
  }

  private setNumber(property: string, value: Value): void {
    const isPositive = /ratio$|^ctprim$|vreg$/.test(property);
    const number = property.endsWith('winding')
      ? value.whole(1, 12)
      : isPositive
        ? value.positive()
        : value.number();
    this.given = { ...this.given, [property]: number };
    if (property === 'winding') this.given.tapwinding = number;
    if (property === 'ptratio') this.given.remoteptratio = number;
  }

  /** Counted from the middle of the winding's range. */
  private setTap(value: Value): void {
    const winding =
      this.transformer?.design.windings[this.given.tapwinding - 1] ??
      value.refuse({ code: 'dss-needs', property: 'transformer' });
    const { minTap, maxTap, taps } = winding;
    const tap = (minTap + maxTap) / 2 + (taps && (value.whole(-100_000, 100_000) * (maxTap - minTap)) / taps);
    winding.tap = Math.min(maxTap, Math.max(minTap, tap));
  }
}

export class DssCapacitorControl extends DssElement {
  static readonly kind = 'capcontrol';
  static readonly properties =
    new NameList(`element terminal capacitor type ptratio ctratio onsetting offsetting delay
    voltoverride vmax vmin delayoff deadtime ctphase ptphase vbus eventlog usermodel userdata pctminkvar reset
    controlsignal ${ELEMENT_PROPERTIES}`);

  capacitor: DssCapacitor | undefined;
  watched: DssElement | undefined;
  private given = { terminal: 1, ptratio: 60, ctratio: 60, delay: 15, delayoff: 15, vmax: 126, vmin: 115 };
  private settings: Partial<Record<string, number>> = {};
  private type: 'current' | 'voltage' | 'kvar' | 'time' | 'pf' | 'follow' = 'current';
  private watchedPhases = { ptphase: 0 as WatchedPhase, ctphase: 0 as WatchedPhase };
  private overrides = false;
  private refused: string | undefined;

  override set(property: string, value: Value): void {
    if (Object.hasOwn(this.given, property)) {
      const isRatio = property.endsWith('ratio');
      const number =
        property === 'terminal' ? value.whole(1, 12) : isRatio ? value.positive() : value.number();
      this.given = { ...this.given, [property]: number };
    } else if (property.endsWith('setting')) this.settings = { ...this.settings, [property]: value.number() };
    else if (property.endsWith('phase'))
      this.watchedPhases = { ...this.watchedPhases, [property]: phaseOf(value) };
    else if (property === 'element') this.watched = this.scope.element(value);
    else if (property === 'capacitor')
      this.capacitor = this.scope.named(DssCapacitor, withoutClass(value, property));
    else if (property === 'type')
      this.type = value.choice(['current', 'voltage', 'kvar', 'time', 'pf', 'follow']);
    else if (property === 'voltoverride') this.overrides = value.flag();
    else if (property === 'vbus' || property === 'usermodel') this.refused = property;
    else super.set(property, value);
  }

  override copy(other: this): void {
    super.copy(other);
    const { capacitor, watched, given, settings, type, watchedPhases, overrides, refused } = other;
    Object.assign(this, { capacitor, watched, given, settings, type, watchedPhases, overrides, refused });
  }

  override finish(): void {
    this.capacitor?.operate(0, this.capacitor.hasStepOn);
  }

  build(): CapacitorControl {
    const { given, type, settings, watchedPhases } = this;
    const capacitor = this.capacitor ?? this.needs('capacitor');
    if (type === 'follow') return this.unsupported('type=follow');
    if (this.refused && (this.overrides || this.refused !== 'vbus')) this.unsupported(this.refused);
    const watched = type === 'time' ? capacitor : (this.watched ?? this.needs('element'));
    const [terminal, most] = [type === 'time' ? 1 : given.terminal, watched.terminalCount];
    if (terminal > most)
      this.refuse({ code: 'dss-out-of-range', value: `terminal=${terminal}`, least: 1, most });
    return {
      id: this.id,
      capacitor: capacitor.id,
      element: watched.id,
      terminal: terminal - 1,
      kind: type,
      on: settings['onsetting'] ?? (type === 'pf' ? 0.95 : 300),
      off: settings['offsetting'] ?? (type === 'pf' ? -0.95 : 200),
      ptRatio: given.ptratio,
      ctRatio: given.ctratio,
      ptPhase: within(watchedPhases.ptphase, watched.phases),
      ctPhase: within(watchedPhases.ctphase, watched.phases),
      ...(this.overrides && { override: { minVolts: given.vmin, maxVolts: given.vmax } }),
      delaySeconds: given.delay,
      offDelaySeconds: given.delayoff,
    };
  }
}
