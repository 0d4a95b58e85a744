/** The thread that restores a share of the faults on another core. */
import { parentPort, workerData } from 'node:worker_threads';
import { toEnd } from '../core/run/steps';
import { loadSolver } from '../highs/solver';
import { helpRestore } from '../threads/outages';
import type { OutageErrand } from '../threads/outages';

const errand = workerData as OutageErrand;
const solver = errand.source.circuit ? undefined : await loadSolver();
toEnd(helpRestore(errand, (letter) => parentPort?.postMessage(letter), solver));
