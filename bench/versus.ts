import { bundled, hasOutside, outside } from '../tests/support/cases';
import { scipVersion } from '../tests/support/scip';
import { print } from './measure';
import { pinnedCore } from './process';
import { GAP, timeScip } from './scip';
import type { ScipTiming } from './scip';
import { timeSolve } from './timer';

/** The known optima. feeder16 is too small to count towards the targets. */
const FEEDERS = [
  { name: 'feeder16', optimumKw: 466.1267, load: bundled, judged: false },
  { name: 'feeder33', optimumKw: 139.5513, load: bundled, judged: true },
  { name: 'feeder69', optimumKw: 99.6204, load: bundled, judged: true },
  { name: 'taiwan84', optimumKw: 469.8775, load: outside, judged: true },
  { name: 'zhang118', optimumKw: 869.7299, load: outside, judged: true },
  { name: 'mantovani136', optimumKw: 280.1932, load: outside, judged: true },
];

export const VERSUS_CASES = FEEDERS.map(({ name }) => name);

type Feeder = (typeof FEEDERS)[number];
type Ours = Awaited<ReturnType<typeof timeSolve>>;

const HEADS = ['Cold s', 'Warm s', 'Nodes', 'MB', 'SCIP s', 'SCIP nodes', 'SCIP MB', 'Ratio', 'Warm ratio'];

function printRow(name: string, cells: readonly (string | undefined)[]) {
  console.log(name.padEnd(13) + cells.map((cell = '–') => cell.padStart(11)).join(''));
}

/** Each solver that did not prove the known optimum. */
function faultsOf({ name, optimumKw }: Feeder, ours: Ours, scip?: ScipTiming) {
  const reaches = (kw: number | null) => kw !== null && Math.abs(kw - optimumKw) <= GAP * optimumKw;
  const wrong = ours.results.find(({ status, objectiveKw }) => status !== 'optimal' || !reaches(objectiveKw));
  return [
    wrong && `benders ended ${wrong.status} at ${wrong.objectiveKw} kW`,
    scip &&
      !(scip.proven && reaches(scip.objective)) &&
      `SCIP ended ${scip.proven ? 'optimal' : 'unproven'} at ${scip.objective} kW`,
  ].flatMap((fault) =>
    fault ? [`NOT VALID: on ${name} ${fault}, but the optimum is ${optimumKw} kW.`] : [],
  );
}

async function compare(feeder: Feeder, hasScip: boolean) {
  const source = feeder.load(feeder.name);
  const ours = await timeSolve(source, { method: 'benders', gap: GAP }, { warm: true });
  const scip = hasScip ? await timeScip(source) : undefined;
  const faults = faultsOf(feeder, ours, scip);
  const over = (seconds?: number) =>
    scip && seconds && faults.length === 0 ? scip.seconds / seconds : undefined;
  const [ratio, warmRatio] = [over(ours.seconds), over(ours.warmSeconds)];
  printRow(feeder.name, [
    ours.seconds.toFixed(3),
    ours.warmSeconds?.toFixed(3),
    ours.result.nodes?.toString(),
    ours.peakMb.toFixed(0),
    scip?.seconds.toFixed(2),
    scip?.nodes.toString(),
    scip?.peakMb?.toFixed(0),
    ratio?.toFixed(1),
    warmRatio?.toFixed(1),
  ]);
  return { ...feeder, faults, cold: ratio, warm: warmRatio, peakMb: ours.peakMb };
}

function printTargets(rows: readonly Awaited<ReturnType<typeof compare>>[]) {
  const judged = rows.filter((row) => row.judged);
  const all = FEEDERS.filter((feeder) => feeder.judged).length;
  for (const state of ['cold', 'warm'] as const) {
    for (const row of judged) {
      print({ name: `Faster than SCIP, ${state}, ${row.name}`, value: row[state], unit: '×', atLeast: 10 });
    }
    const logs = judged.flatMap((row) => row[state] ?? []).map(Math.log);
    const mean = logs.length > 0 ? Math.exp(logs.reduce((a, b) => a + b) / logs.length) : undefined;
    const name = `Geometric mean, ${state}, over ${logs.length} of the ${all} feeders`;
    print({ name, value: mean, unit: '×', atLeast: logs.length === all ? 20 : undefined });
  }
  const peakMb = rows.length > 0 ? Math.max(...rows.map((row) => row.peakMb)) : undefined;
  print({ name: 'Peak memory of benders', value: peakMb, unit: 'MB', atMost: 300 });
}

/** `benders` beside SCIP on the cases named, or on all. */
export async function benchVersusScip(names: readonly string[]) {
  const [version, core] = [scipVersion(), pinnedCore()];
  console.log(
    version
      ? `SCIP ${version}, the median of 3 runs, or one run where that takes 10 s or more.`
      : 'There is no scip on the PATH, so benders runs alone.',
  );
  console.log(
    `Gap ${GAP}, solve time alone, ${core ? 'held to one core' : 'NOT held to one core (no taskset)'}.`,
  );
  console.log(
    'Cold: the first solve of a fresh process. Warm: the same once compiled. Each is the median of 3 processes.\n',
  );
  printRow('Case', HEADS);
  const rows = [];
  for (const feeder of FEEDERS.filter(({ name }) => names.length === 0 || names.includes(name))) {
    if (feeder.load === outside && !hasOutside) printRow(feeder.name, ['skipped']);
    else rows.push(await compare(feeder, version !== undefined));
  }
  const faults = rows.flatMap((row) => row.faults);
  console.log();
  if (faults.length > 0) process.exitCode = 1;
  if (rows.length > 0) console.log(faults.join('\n') || 'Every run proved the known optimum.');
  printTargets(rows);
}
