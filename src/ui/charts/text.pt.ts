import type { en } from './text.en';

export const pt: typeof en = {
  bounds: 'LI e LS por iteração',
  lower: 'LI, comprovado',
  lowerEstimate: 'LI, estimativa',
  upper: 'LS',
  best: 'Melhor',
  zoom: 'Ampliar',
  iterationAxis: 'Iteração',
  iteration: (iteration) => `Iteração ${iteration}`,
};
