/** What the plan on the screen does to N-1 and the indices. It has a worker of its own, so the plan never waits for it. */
import { useEffect, useState } from 'react';
import type { OutageChange } from '../core/studies/outages/indices-types';
import { startJob } from '../worker/pool';
import type { JobOf } from '../worker/protocol';

export type ChangeJob = JobOf<'outageChange'>;

const UNFINISHED: OutageChange = { status: 'unfinished' };

/** Null until it is known for this very job, which must keep its identity from one render to the next. */
export function useOutageChange(job: ChangeJob | null): OutageChange | null {
  const [done, setDone] = useState<{ readonly job: ChangeJob; readonly change: OutageChange }>();
  useEffect(() => {
    if (!job) return undefined;
    const { done: ended, stop } = startJob<'outageChange', OutageChange | null>(
      { kind: 'outageChange', job },
      null,
      (_, [change]) => change,
    );
    ended.then(
      (change) => change && setDone({ job, change }),
      () => setDone({ job, change: UNFINISHED }),
    );
    return stop;
  }, [job]);
  return done && done.job === job ? done.change : null;
}
