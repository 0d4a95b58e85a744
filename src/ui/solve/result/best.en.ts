import { fixed } from '../../../words/common/numbers';

export const en = {
  title: (count: number): string => `The best few (${fixed(count, 0)})`,
  table: 'The best few',
  rank: 'Rank',
  more: 'More',
  steady: 'Open in every row:',
  movable: 'Free to move, open in some rows only:',
  andMore: (count: number): string => ` and ${fixed(count, 0)} more`,
  rows: 'Rows',
  range: (first: number, last: number): string => `${fixed(first, 0)} to ${fixed(last, 0)}`,
  plan: 'Plan',
  showRow: (rank: number, open: string): string => `Show row ${rank}: ${open}`,
  applyRow: (rank: number): string => `Apply row ${rank}`,
  planRow: (rank: number): string => `Plan row ${rank}`,
  rowName: (id: number, rank: number): string => `Run ${id}, row ${rank}`,
  planned: (rank: number, excess: string): string =>
    `This is row ${rank} of the run’s list, ${excess} above row 1. What follows is about the list, and about row 1 as the run’s result.`,
};
