import { decisionOf } from '../src/core/model/decision';
import type { Case } from '../src/core/model/case';
import { compileLoading } from '../src/core/model/loading';
import { compileNetwork } from '../src/core/model/network';
import { Slave } from '../src/core/evaluation/slave/slave';
import { bundled, hasOutside, outside } from '../tests/support/cases';
import { millisecondsEach, print } from './measure';

/** From a switch state to voltages, flows and multipliers, from a flat start. */
export function flowMs(source: Case) {
  const network = compileNetwork(source);
  const loading = compileLoading(source);
  const today = decisionOf(network);
  const slave = new Slave(network);
  return millisecondsEach(() => {
    if (!slave.setTopology(today).solve(loading)) throw new Error(`${source.name} has no solution`);
    slave.details();
  });
}

export function benchPowerFlow() {
  const small = bundled('feeder33');
  const large = hasOutside ? outside('reds10560') : undefined;
  const smallMs = flowMs(small);
  const largeMs = large && flowMs(large);
  const ratio = large && largeMs && largeMs / large.buses.length / (smallMs / small.buses.length);
  print({ name: 'Power flow with multipliers, feeder33', value: smallMs, unit: 'ms', atMost: 0.2 });
  print({ name: 'Power flow with multipliers, reds10560', value: largeMs, unit: 'ms' });
  print({ name: 'Cost per bus, reds10560 over feeder33', value: ratio, unit: '×', atMost: 3 });
}
