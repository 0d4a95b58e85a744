// One timed solve in a process of its own: a Job comes on stdin, and a Timing leaves on stdout.
import { json } from 'node:stream/consumers';
import { solve } from '../src/index';
import { peakMbOf } from './process';
import type { Job, Timing } from './timer';

const { source, options, warm } = (await json(process.stdin)) as Job;
const result = await solve(source, options);
const peakMb = peakMbOf(process.pid) ?? (process.resourceUsage().maxRSS * 1024) / 1e6;
const warmSeconds = warm ? (await solve(source, options)).seconds : undefined;
const timing: Timing = { result, seconds: result.seconds, warmSeconds, peakMb };
process.stdout.write(JSON.stringify(timing));
