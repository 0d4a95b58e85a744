import { CapacitorRelay } from './capacitor';
import { type ControlState, regulatedTransformers } from './control-state';
import type { PhaseGrid } from './grid';
import type { PhaseMeter } from './meter';
import { RegulatorRelay } from './regulator';

/** OpenDSS's usual waits: before a regulator turns round, and before a capacitor that opened closes again. */
const TURNING_SECONDS = 60;
const DISCHARGE_SECONDS = 300;

interface ControlAction {
  readonly delaySeconds: number;
  readonly act: () => void;
}

/** The controls as OpenDSS runs them in a snapshot: after each power flow, only those with the shortest delay act. */
export class ControlRounds {
  private readonly regulators: RegulatorRelay[];
  private readonly capacitors: CapacitorRelay[];

  constructor(
    grid: PhaseGrid,
    meter: PhaseMeter,
    live: Uint8Array,
    private readonly hour: number,
  ) {
    const { circuit } = grid;
    this.regulators = regulatedTransformers(circuit).map(
      (place, r) => new RegulatorRelay(grid, meter, circuit.regulators[r], place),
    );
    this.supplied = this.regulators.map((relay) => relay.hasSupply(live));
    this.capacitors = circuit.capacitorControls
      .map((control) => new CapacitorRelay(grid, meter, control))
      .filter((relay) => relay.hasSupply(live));
  }

  private readonly supplied: boolean[];

  /** All that decides the next round: where it repeats, the controls hunt. */
  signature(state: ControlState): string {
    const { regulators, capacitors } = this;
    return JSON.stringify([state, regulators.map((r) => r.reversed), capacitors.map((c) => c.discharging)]);
  }

  /** Where the controls stand after acting on the power flow just solved. Null if all are content. */
  next(state: ControlState): ControlState | null {
    const taps = [...state.taps];
    const capacitors = state.capacitors.map((steps) => [...steps]);
    const actions = [...this.tapActions(taps), ...this.capacitorActions(capacitors)];
    if (actions.length === 0) return null;
    const soonest = Math.min(...actions.map(({ delaySeconds }) => delaySeconds));
    for (const { delaySeconds, act } of actions) if (delaySeconds === soonest) act();
    return { taps, capacitors };
  }

  private tapActions(taps: number[]): ControlAction[] {
    const actions: ControlAction[] = [];
    this.regulators.forEach((relay, r) => {
      if (!this.supplied[r]) return;
      const { delaySeconds, tapWinding } = relay.control;
      const tap = relay.nextTap(taps[r]);
      const move = (): void =>
        this.regulators.forEach((other, o) => {
          if (other.place === relay.place && other.control.tapWinding === tapWinding) taps[o] = tap;
        });
      if (tap !== taps[r]) actions.push({ delaySeconds, act: move });
      if (relay.wantsToTurn()) {
        actions.push({ delaySeconds: TURNING_SECONDS, act: () => (relay.reversed = !relay.reversed) });
      }
    });
    return actions;
  }

  private capacitorActions(capacitors: boolean[][]): ControlAction[] {
    return this.capacitors.flatMap((relay): ControlAction[] => {
      const on = capacitors[relay.place];
      const wish = relay.wish(on, this.hour);
      if (wish === 0) return [];
      const { delaySeconds, offDelaySeconds } = relay.control;
      const step = wish > 0 ? on.indexOf(false) : on.lastIndexOf(true);
      const act = (): void => {
        on[step] = wish > 0;
        relay.discharging ||= wish < 0 && on.length === 1;
      };
      const wait = relay.discharging ? DISCHARGE_SECONDS : 0;
      return [{ delaySeconds: wish > 0 ? delaySeconds + wait : offDelaySeconds, act }];
    });
  }
}
