import { fixed } from '../../words/common/numbers';

export const en = {
  closedSwitch: 'Closed switch',
  brokenNear: 'Limits broken here and nearby',
  step: 'Step of the plan',
  fault: 'Fault',
  tripped: 'Trips',
  zone: 'Faulted zone',
  loop: 'Loop',
  block: 'Block of buses',
  load: (kw: number): string => (Math.abs(kw) < 1e4 ? `${fixed(kw, 0)} kW` : `${fixed(kw / 1000, 1)} MW`),
  length: (metres: number): string =>
    metres < 1000 ? `${fixed(metres, metres < 1 ? 2 : 0)} m` : `${fixed(metres / 1000, 0)} km`,
  manyFeeders: (count: number): string => `${fixed(count, 0)}, in colours that differ across each tie`,
  closeUp: 'Shown close up',
};
