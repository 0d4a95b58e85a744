import { optimiseInTurn } from '../../state/runs';
import type { CaseRun, RunOptions } from '../../state/runs';

/** Switching alone, devices alone and both, from the one that has both. */
export function waysOf(both: RunOptions): RunOptions[] {
  const noDevices = {
    capacitors: undefined,
    capacitorKvar: undefined,
    generators: undefined,
    generatorKw: undefined,
    generatorOutput: undefined,
    sites: undefined,
  };
  return [{ ...both, ...noDevices }, { ...both, start: undefined, maxSwitchings: 0 }, both];
}

export function compareWays(options: RunOptions, watch: (run: CaseRun) => void): void {
  const maxSwitchings = options.maxSwitchings === 0 ? undefined : options.maxSwitchings;
  void optimiseInTurn(waysOf({ ...options, maxSwitchings }), watch);
}
