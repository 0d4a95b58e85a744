import type { Machine } from '../threads/crew';
import type { Letter } from '../threads/post';
import { watched } from './lifeline';

/** The name that tells the worker script that it is a helper. */
export const HELPER_NAME = 'helper';

/** In a worker: the browser's cores. Its helpers run the same script, and end when it does. */
export const browserMachine: Machine = {
  cores: navigator.hardwareConcurrency || 1,
  start(onLetter, onLost) {
    const worker = watched(new Worker(location.href, { type: 'module', name: HELPER_NAME }));
    worker.addEventListener('message', ({ data }: MessageEvent<Letter>) => onLetter(data));
    for (const type of ['error', 'messageerror']) {
      worker.addEventListener(type, (event) => {
        // Left alone, a helper's error would be this worker's too.
        event.preventDefault();
        worker.terminate();
        onLost();
      });
    }
    return { post: (message) => worker.postMessage(message), end: () => worker.terminate() };
  },
};
