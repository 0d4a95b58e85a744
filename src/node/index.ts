export { bundledCases, loadCase } from './load';
