import type { Circuit, CircuitTransformer, RegulatorControl } from '../../model/circuit';

/** Where the controls stand. */
export interface ControlState {
  /** By regulator of the circuit: the tap that it moves, in per unit. */
  readonly taps: readonly number[];
  /** By capacitor of the circuit: whether each step is on. */
  readonly capacitors: readonly (readonly boolean[])[];
}

/** By regulator: its transformer's place in the circuit. */
export function regulatedTransformers({ regulators, transformers }: Circuit): number[] {
  return regulators.map(({ transformer }) => transformers.findIndex(({ id }) => id === transformer));
}

export function controlsInFile(circuit: Circuit): ControlState {
  const { regulators, transformers, capacitors } = circuit;
  return {
    taps: regulatedTransformers(circuit).map(
      (t, r) => transformers[t].windings[regulators[r].tapWinding].tap,
    ),
    capacitors: capacitors.map(({ steps }) => steps.map(({ on }) => on)),
  };
}

/** One step of a regulator's tap, in per unit. */
export function tapStep(transformer: CircuitTransformer, regulator: RegulatorControl): number {
  const { minTap, maxTap, taps } = transformer.windings[regulator.tapWinding];
  return taps > 0 ? (maxTap - minTap) / taps : 0;
}
