export const year = {
  dayAndTime: (day: number, time: string): string => `day ${day}, ${time}`,
  unsolved: 'no power-flow solution',
  origins: {
    year: 'Best over the steps',
    peak: 'Best for the peak',
    sunniest: 'Best for the sunniest hour',
    mean: 'Best for the mean',
    today: 'Today',
  },
  subjects: {
    peak: 'The peak’s topology',
    sunniest: 'The sunniest hour’s topology',
    mean: 'The mean’s topology',
  },
  yearLoses: (energy: string, proven: boolean): string =>
    proven
      ? `The best topology over the steps loses ${energy} and keeps the limits at every one (proven).`
      : `The best topology found over the steps loses ${energy} and keeps the limits at every one; it is not proven best.`,
  noneKeeps: 'No one topology keeps the limits at every step (proven).',
  noneFound: 'No topology was found that keeps the limits at every step; one may still exist.',
  breaks: (subject: string, hours: string): string => `${subject} is in breach for ${hours}.`,
  keeps: (subject: string): string => `${subject} keeps the limits at every step.`,
  ties: (subject: string): string => `${subject} does just as well.`,
  differs: (subject: string, energy: string, share: string, more: boolean): string =>
    `${subject} keeps the limits, and loses ${energy} (${share}) ${more ? 'more' : 'less'}.`,
};
