import type { CircuitTransformer, RegulatorControl } from '../../model/circuit';
import { type Complex, magnitude, plus, times, ZERO } from '../../model/complex';
import { tapStep } from './control-state';
import { type PhaseGrid, rowsOf } from './grid';
import type { PhaseMeter } from './meter';
import { nodeAt } from './nodes';
import { coilEnds, coilVolts } from './transformer';

/** The share of the steps that it lacks that a regulator takes at once. */
const BOLDNESS = 0.7;

/** A regulator's control, while the controls settle. It starts out looking forward. */
export class RegulatorRelay {
  reversed = false;
  private readonly transformer: CircuitTransformer;
  private readonly element: number;

  constructor(
    private readonly grid: PhaseGrid,
    private readonly meter: PhaseMeter,
    readonly control: RegulatorControl,
    readonly place: number,
  ) {
    this.transformer = grid.circuit.transformers[place];
    this.element = grid.firstOf.transformers + place;
  }

  hasSupply(live: Uint8Array): boolean {
    return rowsOf(this.grid, this.element).some((row) => live[row]);
  }

  /** Whether the power through it has turned against the way that it looks. */
  wantsToTurn(): boolean {
    const { reverse, remote, winding } = this.control;
    if (!reverse || remote) return false;
    const forwardKw = -this.meter.power(this.element, winding)[0];
    return this.reversed ? forwardKw > reverse.thresholdKw : forwardKw < -reverse.thresholdKw;
  }

  /** The tap that it would move to next, which is `tap` if it is content or at its stop. */
  nextTap(tap: number): number {
    const { tapWinding, mostTapsAtOnce } = this.control;
    const { minTap, maxTap } = this.transformer.windings[tapWinding];
    const step = tapStep(this.transformer, this.control);
    const lacking = step > 0 ? Math.round(this.wantedChange(tap) / step) * step : 0;
    if (lacking === 0) return tap;
    const steps = Math.min(Math.max(Math.trunc((BOLDNESS * Math.abs(lacking)) / step), 1), mostTapsAtOnce);
    const next = Math.min(maxTap, Math.max(minTap, tap + Math.sign(lacking) * steps * step));
    return Math.abs(next - tap) < step * 1e-6 ? tap : Number(next.toFixed(12));
  }

  /** In per unit of the tap. */
  private wantedChange(tap: number): number {
    const { forward, reverse, winding, tapWinding, ptRatio, limitVolts } = this.control;
    if (this.reversed && reverse?.toNeutral) return 1 - tap;
    const { volts, bandVolts } = (this.reversed && reverse) || forward;
    const { seen, local } = this.reading();
    const error = volts - (this.reversed ? seen / tap : seen);
    const overLimit = limitVolts !== undefined && limitVolts > 0 && local > limitVolts;
    if (!overLimit && Math.abs(error) <= bandVolts / 2) return 0;
    const boost = ((overLimit ? limitVolts - local : error) * ptRatio) / coilVolts(this.transformer, winding);
    return tapWinding !== winding || this.reversed ? -boost : boost;
  }

  /** On the secondary of its potential transformer: the voltage that it regulates, and that at its own terminal. */
  private reading(): { seen: number; local: number } {
    const { forward, reverse, remote, winding, ptRatio, ctPrimaryA } = this.control;
    const { phases } = this.transformer;
    const first = winding * (phases + 1);
    const own = this.coilVoltages((conductor) => this.meter.voltage(this.element, first + conductor));
    const watched = remote ? this.coilVoltages((conductor) => this.remoteVoltage(conductor)) : own;
    const phase = chosenPhase(this.control.phase, watched.map(magnitude));
    const sensed = times(watched[phase], 1 / ptRatio);
    if (remote) return { seen: magnitude(sensed), local: magnitude(own[0]) / ptRatio };
    const { rVolts, xVolts } = (this.reversed && reverse) || forward;
    const inward = times(this.meter.current(this.element, first + phase), 1 / ctPrimaryA);
    return { seen: magnitude(plus(sensed, times([rVolts, xVolts], inward))), local: magnitude(sensed) };
  }

  private coilVoltages(at: (conductor: number) => Complex): Complex[] {
    return Array.from({ length: this.transformer.phases }, (_, phase) => {
      const [one, other] = coilEnds(this.transformer, this.control.winding, phase);
      return plus(at(one), times(at(other), -1));
    });
  }

  private remoteVoltage(conductor: number): Complex {
    const { nodes, rowOf, busIndex } = this.grid;
    const { remote, winding } = this.control;
    const { phases, windings } = this.transformer;
    const bus = busIndex.get(remote!.bus);
    if (bus === undefined || (conductor === phases && windings[winding].connection === 'wye')) return ZERO;
    return this.meter.voltageAt(rowOf[nodeAt(nodes, bus, remote!.nodes[conductor] ?? 0)]);
  }
}

function chosenPhase(phase: RegulatorControl['phase'], sizes: readonly number[]): number {
  if (typeof phase === 'number') return phase < sizes.length ? phase : 0;
  return sizes.indexOf(Math[phase](...sizes));
}
