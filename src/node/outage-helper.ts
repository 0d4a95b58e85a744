/** The thread that restores a share of the faults on another core. */
import { parentPort, workerData } from 'node:worker_threads';
import { toEnd } from '../core/run/steps';
import { helpRestore } from '../threads/outages';
import type { OutageErrand } from '../threads/outages';

toEnd(helpRestore(workerData as OutageErrand, (letter) => parentPort?.postMessage(letter)));
