import { PINNED_OFFSET } from '../layout/positions';
import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../model/case';
import type { Case } from '../model/case';

/** The smallest feeder that has a loss: a source, one line and one load. */
export function blankCase(name: string = 'feeder'): Case {
  const bus = { ...BUS_DEFAULTS, kv: 11, y: PINNED_OFFSET };
  return {
    name,
    buses: [
      { ...bus, id: '1', source: true, x: PINNED_OFFSET },
      { ...bus, id: '2', pKw: 100, qKvar: 50, x: 160 + PINNED_OFFSET },
    ],
    branches: [{ ...BRANCH_DEFAULTS, id: '1', from: '1', to: '2', rOhm: 0.5, xOhm: 0.4 }],
    scenarios: [],
  };
}
