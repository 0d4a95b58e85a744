import { setFlagsFromString } from 'node:v8';

/**
 * Makes V8 wait about a hundred times longer before it recompiles a WebAssembly function. By default it
 * optimises much of HiGHS at once, which on one core takes longer than most whole solves. The setting holds for
 * the process, so it is a program's to make and not the library's. Call it before the first solve.
 */
export function favourShortSolves(): void {
  setFlagsFromString('--wasm-tiering-budget=200000000');
}
