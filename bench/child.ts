// One timed solve in a process of its own: a Job comes on stdin, and a Timing leaves on stdout.
import { json } from 'node:stream/consumers';
import { solve } from '../src/index';
import { favourShortSolves } from '../src/node/engine';
import { median } from './measure';
import { peakMbOf } from './process';
import type { Job, Timing } from './timer';

const { source, options, warm } = (await json(process.stdin)) as Job;
favourShortSolves();
const result = await solve(source, options);
const peakMb = peakMbOf(process.pid) ?? (process.resourceUsage().maxRSS * 1024) / 1e6;
const warmSeconds = warm ? await settledSeconds() : undefined;
const timing: Timing = { result, seconds: result.seconds, warmSeconds, peakMb };
process.stdout.write(JSON.stringify(timing));

/** Repeats the solve for a few seconds, in which V8 finishes compiling, and gives the median of the last three. */
async function settledSeconds() {
  const times: number[] = [];
  for (const until = performance.now() + 4000; times.length < 4 || performance.now() < until;) {
    times.push((await solve(source, options)).seconds);
  }
  return median(times.slice(-3));
}
