/** Runs some work to its end, unless `enough` says so at one of its yields: then it is ended, and this gives null. */
export function* unless<Result>(
  work: Generator<void, Result>,
  enough: () => boolean,
): Generator<void, Result | null> {
  try {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      yield;
      if (enough()) return null;
    }
  } finally {
    // Lets the work dispose of its models. What it is told to return is never read.
    work.return(undefined as Result);
  }
}

/** Runs some work to its end without a pause. */
export function toEnd<Result>(work: Generator<void, Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
