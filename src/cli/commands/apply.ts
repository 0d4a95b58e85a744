import { applyState, withState } from '../../core/io/apply';
import type { Exported, ExportFormat } from '../../core/io/export';
import type { ImportFormat, InputFile } from '../../core/io/import';
import type { Case } from '../../core/model/case';
import { movesTo } from '../../core/model/state';
import type { SwitchMove } from '../../core/model/state';
import type { FlowOptions } from '../../core/run/options';
import { exportCase, flow, switchingScript } from '../../index';
import type { FlowResult } from '../../index';
import { findFiles } from '../../node/load';
import { describeViolation } from '../../words/results';
import { UsageError } from '../terminal/exit';
import { inputFiles, isPipe } from '../files/inputs';
import { facts, firstOf, MOST_LISTED, paragraphs } from '../terminal/layout';
import { FLOW_OPTIONS } from '../terminal/options';
import type { OptionTable } from '../terminal/options';
import { print, printJson, warn } from '../terminal/output';
import { importOptionsOf, read } from '../files/reading';
import type { CaseReading } from '../files/reading';
import { describeWritten, formatOf, save } from '../files/save';
import { caseUnder, describeFlaws, describeSwitching, movesBlock, stateList } from '../reports/states';
import { branchList } from '../../words/branches';

export interface ApplyFlags extends FlowOptions {
  readonly out?: string;
  readonly force?: boolean;
}

export const APPLY_OPTIONS: OptionTable<ApplyFlags> = {
  ...FLOW_OPTIONS,
  open: {
    ...FLOW_OPTIONS.open,
    help: 'exactly these branches are open, as solve prints them; none closes all',
  },
  out: {
    flag: '--out',
    argument: 'file',
    help: 'where to write the copy; with phases, a .dss is a script to run after the master',
    read: (text) => text,
  },
  force: { flag: '--force', help: 'replace files that exist', read: () => true },
};

/** The formats of other programs, whose files are copied and not written anew. */
const FOREIGN: Partial<Record<ImportFormat, { program: string; format: ExportFormat; ending: string }>> = {
  pandapower: { program: 'pandapower', format: 'json', ending: '.json' },
  matpower: { program: 'MATPOWER', format: 'matpower', ending: '.m' },
};

/** Gives the one file that a case is read from. Stdin comes only once, so it is kept as it goes by. */
function keepOriginal([path]: readonly string[]): () => InputFile | null {
  if (path !== '-') return () => (isPipe(path) ? null : findFiles([path]).files[0]);
  const chunks: Buffer[] = [];
  process.stdin.pause().on('data', (chunk: Buffer) => chunks.push(chunk));
  return () => ({ name: 'stdin', bytes: Buffer.concat(chunks) });
}

function warningsOf(source: Case, result: FlowResult, moves: readonly SwitchMove[]): string[] {
  const moved = new Set(moves.map(({ branch }) => branch));
  const fixed = source.branches.filter(({ id, switchable }) => !switchable && moved.has(id));
  return [
    ...(result.radial ? [] : [`The state is not radial: ${describeFlaws(result)}.`]),
    ...(fixed.length > 0
      ? [`The state moves branches that have no switch: ${branchList(fixed.map(({ id }) => id))}.`]
      : []),
    ...result.scenarios.flatMap(({ name, converged, violations }) =>
      converged
        ? violations.map((one) => `The state breaks a limit in scenario ${name}: ${describeViolation(one)}.`)
        : [`No power-flow solution was found in scenario ${name}.`],
    ),
  ];
}

export async function runApply(reading: CaseReading, all: ApplyFlags, json: boolean): Promise<void> {
  const { out, force = false, ...options } = all;
  if (!options.open) throw new UsageError('--open is required: it gives the state to write.');
  if (out === undefined) throw new UsageError('--out is required: it names the copy.');
  const format = formatOf(out);
  const original = keepOriginal(reading.paths);
  const { case: given, report } = await read(reading);
  const foreign = FOREIGN[report.format];
  if (foreign && foreign.format !== format)
    throw new UsageError(
      `--out: The copy is a ${foreign.program} file, so end its name in ${foreign.ending}.`,
    );
  if (given.circuit && format !== 'opendss' && format !== 'json')
    throw new UsageError('--out: The case has phases, so end the name in .dss for a script, or in .json.');
  const result = flow(given, options);
  const source = caseUnder(given, options);
  const importOptions = foreign ? importOptionsOf(reading) : {};
  const file = foreign || (report.format === 'json' && format === 'json') ? original() : null;
  if (foreign && !file)
    throw new UsageError(`${reading.paths[0]} can be read only once. Give a file, or - for stdin.`);
  const isScript = source.circuit !== undefined && format === 'opendss';
  const exported: Exported = isScript
    ? switchingScript(source, result)
    : file
      ? applyState(file, result, { ...importOptionsOf(reading), switchable: options.switchable })
      : await exportCase(withState(source, result), format);
  const files = await save(
    exported,
    { out, force, inputs: inputFiles(reading.paths), isScript },
    importOptions,
  );
  const moves = movesTo(source, result);
  const warnings = warningsOf(source, result, moves);
  for (const line of firstOf(warnings, MOST_LISTED)) warn(`warning: ${line}`);
  const { open, openEnds, radial } = result;
  if (json) return printJson({ schemaVersion: 1, files, open, openEnds, moves, radial, warnings });
  const head = facts({ Open: stateList(result), Switching: describeSwitching(source, result) });
  print(paragraphs([head, movesBlock(moves), [describeWritten(files)]]));
}
