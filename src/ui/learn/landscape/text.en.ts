import type { Topology } from '../../../core/model/case';
import { fixed, kw } from '../../../words/common/numbers';

export const en = {
  all: (shown: number, _all: number): string =>
    shown === 1 ? 'The only radial topology' : `All ${shown} radial topologies`,
  best: (shown: number, all: number): string => `The best ${shown} of ${fixed(all, 0)} topologies`,
  found: (shown: number, all: number): string => `The best ${shown} found among ${fixed(all, 0)} topologies`,
  invalid: (count: number): string => `Invalid cut: ${count} above the truth`,
  noneInvalid: 'No estimate above the truth',
  zoom: (count: number): string => `Zoom to the best ${count}`,
  picture: 'True loss and the master’s estimate, for each topology. The slider below reads out the values.',
  lossAxis: 'Loss (kW); values off the scale sit at its edge',
  rankAxis: 'Topologies, least loss first',
  unrankedAxis: 'Topologies, in order of their open branches',
  blind: 'True losses show once priced',
  unpriced: (open: Topology): string => `Open {${open.join(', ')}}: not priced yet.`,
  openAxis: 'Open branch',
  inspect: 'Topology to inspect',
  truth: (open: Topology, lossKw: number | null): string =>
    `Open {${open.join(', ')}}: ${lossKw === null ? 'no power-flow solution' : `true loss ${kw(lossKw)}`}.`,
  breaksLimit: 'It is not feasible.',
  ruledOut: 'The master rules it out.',
  estimate: (estimateKw: number): string => `Estimate ${kw(estimateKw)}.`,
  excess: (excessKw: number): string => `That is ${kw(excessKw)} too high.`,
  legend: {
    truth: 'True loss',
    estimate: 'Master’s estimate',
    visited: 'Priced',
    invalid: 'Above the truth: invalid cut',
    infeasible: 'Not feasible',
    excluded: 'Ruled out',
  },
};
