import type { Case } from '../src/core/model/case';
import type { SolveOptions } from '../src/index';
import { bundled, hasOutside, outside } from '../tests/support/cases';
import { print } from './measure';
import { flowMs } from './powerflow';
import { timeSolve } from './timer';

function withRanges(source: Case, rangesKvar: ReadonlyMap<string, number>): Case {
  const buses = source.buses.map((bus) => {
    const range = rangesKvar.get(bus.id);
    return range === undefined ? bus : { ...bus, qMinKvar: -range, qMaxKvar: range };
  });
  return { ...source, buses };
}

/** A control of ± its kW at each of the 20 largest loads. */
function atLargestLoads(source: Case) {
  const largest = source.buses
    .filter((bus) => !bus.source)
    .toSorted((a, b) => b.pKw - a.pKw)
    .slice(0, 20);
  return withRanges(source, new Map(largest.map(({ id, pKw }) => [id, pKw])));
}

export async function benchDevices() {
  const plain = bundled('feeder33');
  const controlled = withRanges(
    plain,
    new Map([
      ['17', 300],
      ['29', 600],
    ]),
  );
  const large = hasOutside ? outside('reds880') : undefined;
  print({
    name: 'OPF over power flow, feeder33',
    value: flowMs(controlled) / flowMs(plain),
    unit: '×',
    atMost: 15,
  });
  const ratio = large && flowMs(atLargestLoads(large)) / flowMs(large);
  print({ name: 'OPF over power flow, reds880 with 20 controls', value: ratio, unit: '×', atMost: 15 });

  const sites = ['7', '13', '23', '24', '29', '31'];
  const jobs: [string, Case, SolveOptions][] = [
    ['dispatch', controlled, {}],
    ['2 capacitors', plain, { capacitors: 2, capacitorKvar: 600, sites }],
    ['1 generator', plain, { generators: 1, generatorKw: 1000, sites }],
  ];
  const { seconds: plainSeconds } = await timeSolve(plain);
  print({ name: 'feeder33 alone, cold', value: plainSeconds, unit: 's' });
  for (const [name, source, options] of jobs) {
    const { seconds, result } = await timeSolve(source, options);
    const outcome = `${result.status} at ${result.objectiveKw?.toFixed(4)} kW`;
    print({ name: `With ${name}: ${outcome}`, value: seconds / plainSeconds, unit: '×', atMost: 10 });
  }
}
