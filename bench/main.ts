import { cpus } from 'node:os';
import { hasOutside } from '../tests/support/cases';
import { benchApp } from './app';
import { benchCores } from './cores';
import { benchDevices } from './devices';
import { benchEndurance } from './endurance';
import { benchFront, compareIndices } from './indices';
import { benchOutages, compareRestorations } from './outages';
import { benchGuided, benchPhases } from './phases';
import { benchPowerFlow } from './powerflow';
import { benchRobust } from './robust';
import { benchScale, SCALE_CASES } from './scale';
import { benchSchedule } from './schedule';
import { benchSmall } from './small';
import { compareWithEnumeration } from './truth';
import { benchVersusScip, VERSUS_CASES } from './versus';
import { benchYear } from './year';

const PARTS: Record<string, (cases: readonly string[]) => void | Promise<void>> = {
  phases: benchPhases,
  flow: benchPowerFlow,
  app: benchApp,
  scip: benchVersusScip,
  robust: benchRobust,
  devices: benchDevices,
  scale: benchScale,
  small: benchSmall,
  year: benchYear,
  schedule: benchSchedule,
  outages: benchOutages,
  front: benchFront,
  cores: benchCores,
  endurance: benchEndurance,
  guided: benchGuided,
  truth: () => compareWithEnumeration(),
  restorations: compareRestorations,
  indices: compareIndices,
};

const UNTIMED = new Set(['truth', 'restorations', 'indices']);

const CASES = [...VERSUS_CASES, ...SCALE_CASES];

const words = process.argv.slice(2);
const cases = words.filter((word) => CASES.includes(word));
const asked = words.filter((word) => !cases.includes(word));
const unknown = asked.find((name) => !(name in PARTS));
if (unknown) {
  console.error(`No such part or case: ${unknown}. The parts are ${Object.keys(PARTS).join(', ')}.`);
  console.error(`The parts scip, robust and scale take any of their cases: ${CASES.join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, Node ${process.version}`);
if (!hasOutside) console.log('OPENPOINT_DATA is not set, so the larger feeders are skipped.');
for (const name of asked.length > 0 ? asked : Object.keys(PARTS).filter((part) => !UNTIMED.has(part))) {
  console.log(`\n[${name}]`);
  await PARTS[name](cases);
}
