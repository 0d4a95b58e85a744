import { setFlagsFromString } from 'node:v8';

/**
 * Makes V8 wait much longer before it recompiles a function. By default it optimises much of HiGHS and of the core
 * at once, which on one core takes longer than most whole solves. The settings hold for the process, so they are a
 * program's to make and not the library's. Call it before the first solve.
 */
export function favourShortSolves(): void {
  setFlagsFromString('--wasm-tiering-budget=1000000000');
  // Only the V8 of Node 20 is known to have this flag, and one that does not complains on stderr.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=2000000');
}
