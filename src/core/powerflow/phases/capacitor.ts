import type { CapacitorControl, CircuitCapacitor } from '../../model/circuit';
import { magnitude, plus, times } from '../../model/complex';
import { type PhaseGrid, rowsOf } from './grid';
import type { PhaseMeter } from './meter';

/** A control by power factor adds a step only against this share of the step's own kvar. */
const LEAST_KVAR_SHARE = 0.5;

/** A capacitor's control, while the controls settle. */
export class CapacitorRelay {
  /** Its capacitor's place in the circuit. */
  readonly place: number;
  /** It has opened, and must discharge before it closes again. */
  discharging = false;
  private readonly capacitor: CircuitCapacitor;
  /** The passive element that it watches, or -1. */
  private readonly element: number;

  constructor(
    private readonly grid: PhaseGrid,
    private readonly meter: PhaseMeter,
    readonly control: CapacitorControl,
  ) {
    this.place = grid.circuit.capacitors.findIndex(({ id }) => id === control.capacitor);
    this.capacitor = grid.circuit.capacitors[this.place];
    this.element = grid.passive.findIndex(({ id }) => id === control.element);
  }

  hasSupply(live: Uint8Array): boolean {
    const { grid, place, element } = this;
    return (
      place >= 0 && element >= 0 && rowsOf(grid, grid.firstOf.capacitors + place).some((row) => live[row])
    );
  }

  /** 1 to add a step, -1 to take one off, or 0. */
  wish(on: readonly boolean[], hour: number): number {
    const { override, kind } = this.control;
    const closed = on.includes(true);
    if (override && kind !== 'voltage') {
      if (!closed && this.volts() < override.minVolts) return 1;
      if (closed && this.volts() > override.maxVolts) return -1;
    }
    const [wantsMore, wantsLess] = this.verdict(hour);
    if (closed && wantsLess) return -1;
    return wantsMore && on.includes(false) ? 1 : 0;
  }

  private verdict(hour: number): [more: boolean, less: boolean] {
    const { kind, on, off, terminal } = this.control;
    if (kind === 'voltage') return [this.volts() < on, this.volts() > off];
    if (kind === 'current') return [this.amperes() > on, this.amperes() < off];
    if (kind === 'time') {
      const due = off > on ? hour >= on && hour < off : hour >= on;
      return [due, off > on ? !due : hour >= off && hour < on];
    }
    const [kw, kvar] = this.meter.power(this.element, terminal);
    if (kind === 'kvar') return [kvar > on, kvar < off];
    const factor = kw === 0 && kvar === 0 ? 1 : Math.abs(kw) / Math.hypot(kw, kvar);
    const lead = kvar < 0 ? 2 - factor : factor;
    return [lead < leadOf(on) && kvar > LEAST_KVAR_SHARE * this.stepKvar(), lead > leadOf(off)];
  }

  private isDelta(): boolean {
    const { from, to } = this.capacitor;
    return from.bus === to.bus && from.nodes.includes(to.nodes[0]);
  }

  private stepKvar(): number {
    const { circuit, nodes, busIndex } = this.grid;
    const { from, steps } = this.capacitor;
    const square = nodes.baseVolts[nodes.first[busIndex.get(from.bus)!]] ** 2 * (this.isDelta() ? 3 : 1);
    return 2 * Math.PI * circuit.frequencyHz * steps[0].microfarads * 1e-9 * square * from.nodes.length;
  }

  /** The watched terminal's phase conductors. */
  private conductors(): number[] {
    const { terminal } = this.control;
    const count = this.grid.terminals[this.element][terminal].nodes.length;
    const phases = this.element < this.grid.firstOf.transformers ? count : count - 1;
    return Array.from({ length: phases }, (_, k) => terminal * count + k);
  }

  private volts(): number {
    const { ptPhase, ptRatio } = this.control;
    const toGround = this.conductors().map((conductor) => this.meter.voltage(this.element, conductor));
    const between = typeof ptPhase === 'number' && this.isDelta() && toGround.length > 1;
    const sizes = toGround.map((v, k) =>
      magnitude(between ? plus(v, times(toGround[(k + 1) % toGround.length], -1)) : v),
    );
    return picked(ptPhase, sizes) / ptRatio;
  }

  private amperes(): number {
    const sizes = this.conductors().map((conductor) =>
      magnitude(this.meter.current(this.element, conductor)),
    );
    return picked(this.control.ctPhase, sizes) / this.control.ctRatio;
  }
}

/** A power factor on a scale that runs on past 1 as it leads. */
function leadOf(factor: number): number {
  return factor < 0 ? 2 + factor : factor;
}

function picked(phase: CapacitorControl['ptPhase'], sizes: readonly number[]): number {
  if (typeof phase === 'number') return sizes[phase] ?? sizes[0];
  return phase === 'mean' ? sizes.reduce((sum, size) => sum + size) / sizes.length : Math[phase](...sizes);
}
