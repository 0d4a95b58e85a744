export const EXIT = { answer: 0, fault: 1, badInput: 2, noAnswer: 3, interrupted: 130 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Bad usage that only the command line can meet, and which it words itself. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
