export { bundledCases, loadCase, readCase } from './load';
export { serveApp } from './serve';
export type { AppServer } from './serve';
