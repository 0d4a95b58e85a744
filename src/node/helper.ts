/** The thread that helps a search from another core. */
import { parentPort } from 'node:worker_threads';
import { loadSolver } from '../highs/solver';
import { openDesk } from '../threads/desk';

// In a thread, `exit` ends only that thread.
parentPort?.on(
  'message',
  openDesk(
    loadSolver(),
    (letter) => parentPort?.postMessage(letter),
    () => process.exit(1),
  ),
);
