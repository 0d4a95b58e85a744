export const text = {
  bounds: 'LI and LS by iteration',
  lower: 'LI, proven',
  lowerEstimate: 'LI, estimate',
  upper: 'LS',
  best: 'Best found',
  iterationAxis: 'Iteration',
  lossAxis: 'Loss (kW)',
  iteration: (iteration: string): string => `Iteration ${iteration}`,
};
