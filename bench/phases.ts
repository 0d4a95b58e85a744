import { join } from 'node:path';
import { pricerOf } from '../src/core/run/pricer';
import { decisionOf } from '../src/core/model/decision';
import { readState } from '../src/core/model/ids';
import { flow } from '../src/index';
import { loadCase } from '../src/node';
import { hasOutside } from '../tests/support/cases';
import { guidedAgainstEnumeration } from '../tests/support/guided';
import { median, print } from './measure';
import { unitSeconds } from './scale';
import { timeSolve } from './timer';

const OPTIONS = { step: 19 };

/** The best that branch exchange finds in OpenDSS itself. */
const KNOWN_KW = 240.1349;

function secondsOf(work: () => void) {
  const began = performance.now();
  work();
  return (performance.now() - began) / 1000;
}

/** A utility's feeder in three phases. The first figure is cold only if this part runs first. */
export async function benchPhases() {
  if (!hasOutside) return console.log('skipped');
  const unit = await unitSeconds();
  const inUnits = (name: string, seconds: number, atMost: number) => {
    console.log(`  ${seconds.toPrecision(3)} s`);
    print({ name: `cemig, ${name}`, value: seconds / unit, unit: 'units', atMost });
  };
  const began = performance.now();
  const source = loadCase(join(process.env.OPENPOINT_DATA ?? '', 'files', 'opendss', 'cemig'));
  flow(source, OPTIONS);
  inUnits('read and solved', (performance.now() - began) / 1000, 0.05);

  const { seconds, peakMb, result } = await timeSolve(source, OPTIONS, { runs: 1 });
  const pricer = pricerOf(source, OPTIONS);
  const { network, loadings } = pricer;
  const states = [decisionOf(network), readState(network, result.open!, 'open').decision];
  const times = Array.from({ length: 21 }, (_, k) =>
    secondsOf(() => pricer.setTopology(states[k % 2]).summaryOf(loadings[0])),
  );
  inUnits('priced again after switches move', median(times), 0.001);
  console.log(`  ${result.objectiveKw?.toFixed(4)} kW, ${result.phaseSearch?.priced} states priced`);
  if (result.objectiveKw! > KNOWN_KW * 1.0001) throw new Error('The answer is worse than a known one.');
  inUnits('optimised', seconds, 0.15);
  print({ name: 'cemig, peak memory', value: peakMb, unit: 'MB', atMost: 1000 });
}

/** It times nothing. */
export async function benchGuided() {
  const { missed, states, priced } = await guidedAgainstEnumeration(200, 100);
  console.log(`  ${priced} of ${states} states priced; missed seeds: ${missed.join(', ') || 'none'}`);
  print({
    name: 'Optima found, of 200 unbalanced feeders',
    value: 200 - missed.length,
    unit: '',
    atLeast: 198,
  });
}
