export const text = {
  notANumber: 'Enter a number, such as 12.5.',
  notWhole: 'Enter a whole number.',
  atLeast: (min: number): string => `Enter ${min} or more.`,
  atMost: (max: number): string => `Enter ${max} or less.`,
};
