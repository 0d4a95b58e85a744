export { bundledCases, loadCase, readCase } from './load';
export { serveApp } from './serve';
export type { AppServer } from './serve';
export { reproduceDissertation } from './dissertation';
export type { DissertationOptions, Reproduction } from '../library/dissertation';
export type { Agreement, Explanation, Reported, ReproducedRow } from '../core/studies/dissertation/rows';
