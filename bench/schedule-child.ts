// One schedule in a process of its own: a case and options come on stdin, and the result leaves on stdout.
import { json } from 'node:stream/consumers';
import { schedule } from '../src/index';
import type { Case, ScheduleOptions } from '../src/index';

const { source, options } = (await json(process.stdin)) as { source: Case; options: ScheduleOptions };
process.stdout.write(JSON.stringify(await schedule(source, options)));
