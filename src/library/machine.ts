import type { Machine } from '../threads/crew';

/** The built script of a helper's thread, which lies beside this one. */
const HELPER_SCRIPT = 'helper.js';

/** Node's cores, or undefined elsewhere. Its modules are not imported, since the library also runs in a browser. */
export function nodeMachine(script?: URL): Machine | undefined {
  if (typeof process === 'undefined' || !process.getBuiltinModule) return undefined;
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  return {
    cores: process.getBuiltinModule('node:os').availableParallelism(),
    start(onLetter, onLost) {
      // The program's own flags, such as --input-type, may not suit a script.
      const worker = new Worker(script ?? new URL(HELPER_SCRIPT, import.meta.url), { execArgv: [] });
      worker.on('message', onLetter).on('error', onLost).on('exit', onLost);
      return { post: (message) => worker.postMessage(message), end: () => void worker.terminate() };
    },
  };
}
