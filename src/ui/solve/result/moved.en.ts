import { fixed } from '../../../words/common/numbers';

export const en = {
  zoomTo: (branch: string): string => `Zoom to ${branch}`,
  summary: (loads: number, power: string): string =>
    `${loads === 1 ? '1 load changes' : `${fixed(loads, 0)} loads change`} feeder: ${power}`,
  table: 'Load that changes feeder',
  from: 'From',
  to: 'To',
  loads: 'Loads',
  substation: 'Substation',
  select: (loads: number, from: string, to: string): string =>
    `Select the ${loads === 1 ? '1 load' : `${loads} loads`} moved from ${from} to ${to}`,
  largest: (shown: number, all: number): string => `The largest ${shown} of ${fixed(all, 0)} transfers.`,
};
