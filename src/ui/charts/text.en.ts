export const en = {
  bounds: 'LI and LS by iteration',
  lower: 'LI, proven',
  lowerEstimate: 'LI, estimate',
  upper: 'LS',
  best: 'Best',
  zoom: 'Close-up',
  iterationAxis: 'Iteration',
  iteration: (iteration: string): string => `Iteration ${iteration}`,
};
