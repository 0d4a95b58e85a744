export { bundledCases, loadCase, readCase } from './load';
