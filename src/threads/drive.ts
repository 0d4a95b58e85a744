import type { ThreadCrew } from './crew';

/** How long a run may hold its thread, in milliseconds: alone, and while messages from other cores may be waiting. */
export const SLICE_MS = { alone: 50, together: 4 };

let channel: MessageChannel | undefined;
const resting: (() => void)[] = [];

/** Lets messages, timers and signals through. A timer of no length would sleep for milliseconds. */
export function breathe(): Promise<void> {
  return new Promise((resume) => {
    if (typeof setImmediate === 'function') return void setImmediate(resume);
    channel ??= new MessageChannel();
    channel.port1.onmessage = () => resting.shift()?.();
    resting.push(resume);
    channel.port2.postMessage(null);
  });
}

/** Steps a run to its end, and then dismisses its crew. */
export async function drive<Result>(
  step: () => IteratorResult<void, Result>,
  crew?: ThreadCrew,
): Promise<Result> {
  try {
    for (;;) {
      const until = performance.now() + (crew?.isWorking ? SLICE_MS.together : SLICE_MS.alone);
      do {
        const { done, value } = step();
        if (done) return value;
      } while (performance.now() < until && !crew?.isWaiting);
      await (crew?.isWaiting ? newsFrom(crew) : breathe());
    }
  } finally {
    crew?.dismiss();
  }
}

/** It gives up after a while, so that the run can look at its clock. */
function newsFrom(crew: ThreadCrew): Promise<void> {
  crew.isWaiting = false;
  return new Promise((resume) => {
    const timer = setTimeout(resume, SLICE_MS.alone);
    crew.onNews = () => {
      clearTimeout(timer);
      resume();
    };
  });
}
