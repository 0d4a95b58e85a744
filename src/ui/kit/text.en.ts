export const en = {
  loading: 'Loading…',
  solving: 'Solving the power flow…',
  pasted: 'pasted',
  close: 'Close',
  moreFaults: (count: number): string => `…and ${count} more.`,
  viewFailed: 'This part of the page failed.',
  viewFailedHelp: 'Your case and edits are kept. If trying again does not help, save the case and reload.',
  tryAgain: 'Try again',
  notANumber: 'Enter a number, such as 12.5.',
  notWhole: 'Enter a whole number.',
  atLeast: (min: string): string => `Enter ${min} or more.`,
  atMost: (max: string): string => `Enter ${max} or less.`,
};
