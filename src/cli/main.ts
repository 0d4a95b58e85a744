#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { InputError } from '../core/model/faults';
import { exportCase } from '../index';
import { APPLY_OPTIONS, runApply } from './commands/apply';
import { ASSIGN_OPTIONS, runAssign } from './commands/assign';
import { MARK_OPTIONS, runMark } from './commands/mark';
import { describeBundled } from './reports/bundled';
import { COMPARE_JOB } from './commands/compare';
import { PIN_OPTIONS } from './files/pins';
import { EXIT, UsageError } from './terminal/exit';
import type { ExitCode } from './terminal/exit';
import { DISSERTATION_OPTIONS, runDissertation } from './commands/dissertation';
import { runExport } from './commands/export';
import { FLOW_FLAGS, runFlow } from './commands/flow';
import { HINTS } from './files/input';
import { inputFiles } from './files/inputs';
import { runJob } from './running/job';
import {
  BEYOND_MODEL_FLAGS,
  COMPARE_OPTIONS,
  CONVERT_OPTIONS,
  declareOptions,
  EXPORT_OPTIONS,
  SERVE_OPTIONS,
} from './terminal/options';
import { guardStreams, print, warn, writeOut } from './terminal/output';
import { PLAN_JOB, PLAN_OPTIONS } from './commands/plan';
import { declareReading, read } from './files/reading';
import type { CaseReading } from './files/reading';
import { RELIABILITY_JOB, RELIABILITY_OPTIONS } from './commands/reliability';
import { RESTORE_JOB, RESTORE_OPTIONS } from './commands/restore';
import { describeWritten, formatOf, save } from './files/save';
import { SCHEDULE_JOB, SCHEDULE_OPTIONS } from './commands/schedule';
import { runServe } from './commands/serve';
import { SOLVE_FLAGS } from './commands/solve';
import { runSolve } from './commands/summary';
import { refusalOf } from './terminal/errors';
import { arrangeHelp } from './terminal/help';
import { caseUnder } from './reports/states';

const MOST_FAULTS_SHOWN = 50;

const CASE_HELP =
  'a folder or .zip of tables or of an OpenDSS model; .csv, .tsv, .xlsx, .json, .m or .dss files; - for stdin; or a bundled case, which openpoint --help lists';

/** Makes a command that reads a case and prints a report or, with `--json`, an object. */
function addReport<Options>(
  command: Command,
  optionsOf: () => Options,
  run: (reading: CaseReading, options: Options, json: boolean) => Promise<ExitCode>,
): void {
  command.argument('<case...>', CASE_HELP).option('--json', 'print one JSON object in place of the report');
  const flags = declareReading(command);
  command.action(async (paths: string[], { json = false }: { json?: boolean }) => {
    process.exitCode = await run({ paths, flags }, optionsOf(), json);
  });
}

function addConvert(command: Command): void {
  command
    .usage('[options] <in...> <out>')
    .argument(
      '<paths...>',
      `in: ${CASE_HELP}. out: a .json, .xlsx, .m or .dss file, or a folder for CSV tables`,
    )
    .option('--force', 'replace files that exist');
  const convertOptions = declareOptions(command, CONVERT_OPTIONS);
  const flags = declareReading(command);
  command.action(async (paths: string[], { force = false }: { force?: boolean }) => {
    const [out, ...others] = paths.toReversed();
    if (others.length === 0) throw new UsageError('Give the case to read, and then where to write it.');
    const format = formatOf(out);
    const reading = { paths: paths.slice(0, -1), flags };
    const { case: source } = await read(reading, true);
    if (source.circuit && format !== 'json')
      throw new UsageError(
        'This case has phases, which only a .json file can hold. For a script that sets its switches in OpenDSS, use apply.',
      );
    const exported = await exportCase(caseUnder(source, convertOptions()), format);
    print(describeWritten(await save(exported, { out, force, inputs: inputFiles(reading.paths) })));
  });
}

function addExport(command: Command): void {
  command
    .argument('<case...>', CASE_HELP)
    .requiredOption('--model', 'the whole mixed-integer cone model, as an LP file');
  const exportOptions = declareOptions(command, EXPORT_OPTIONS, BEYOND_MODEL_FLAGS);
  const flags = declareReading(command);
  command.action(async (paths: string[]) => {
    const { out, ...options } = exportOptions();
    await runExport((await read({ paths, flags })).case, options, paths, out);
  });
}

function addMark(command: Command): void {
  command.argument('[files...]', "the students' files, or folders or zips of them");
  const markOptions = declareOptions(command, MARK_OPTIONS);
  command.action(async (paths: string[]) => {
    process.exitCode = await runMark(paths, markOptions());
  });
}

function createProgram(): Command {
  const program = new Command('openpoint').description(description).version(version).exitOverride();
  program.configureOutput({ writeOut }).showHelpAfterError('Add --help for the usage.');
  program.addHelpText('after', describeBundled);
  // A command's own help gives its arguments, and without them each summary fits on a line.
  program.configureHelp({ subcommandTerm: (command) => command.name() });
  const add = (name: string, summary: string): Command => program.command(name).description(summary);

  const serve = add('serve', 'serve the app on 127.0.0.1');
  const serveOptions = declareOptions(serve, SERVE_OPTIONS);
  serve.action(() => runServe(serveOptions().port));

  const flow = add('flow', 'power flow of one switch state, radial or meshed');
  addReport(flow, declareOptions(flow, FLOW_FLAGS), runFlow);
  const solve = add('solve', 'find the radial state of least loss');
  addReport(solve, declareOptions(solve, SOLVE_FLAGS), runSolve);
  const plan = add('plan', "the switching steps from today's state to the best one");
  addReport(plan, declareOptions(plan, PLAN_OPTIONS), (...given) => runJob(PLAN_JOB, ...given));
  const compare = add('compare', "set robust topologies, or your own, beside each scenario's best");
  addReport(compare, declareOptions(compare, { ...COMPARE_OPTIONS, ...PIN_OPTIONS }), (...given) =>
    runJob(COMPARE_JOB, ...given),
  );
  const schedule = add('schedule', 'the state for each step, where every switching has a cost');
  addReport(schedule, declareOptions(schedule, SCHEDULE_OPTIONS), (...given) =>
    runJob(SCHEDULE_JOB, ...given),
  );
  const restore = add('restore', 'what a fault leaves dark, and how to bring most of it back');
  addReport(restore, declareOptions(restore, RESTORE_OPTIONS), (...given) => runJob(RESTORE_JOB, ...given));
  const reliability = add('reliability', 'interruption indices, and loss against reliability');
  addReport(reliability, declareOptions(reliability, RELIABILITY_OPTIONS), (...given) =>
    runJob(RELIABILITY_JOB, ...given),
  );
  const apply = add('apply', 'write a switch state into a copy of the case, or a script');
  addReport(apply, declareOptions(apply, APPLY_OPTIONS), (...given) =>
    runApply(...given).then(() => EXIT.answer),
  );
  addConvert(add('convert', 'write a case in another format'));
  addExport(add('export', 'write the problem for another solver'));
  const assign = add('assign', 'set a lesson or a task for a class, as a link or a file');
  addReport(assign, declareOptions(assign, ASSIGN_OPTIONS), runAssign);
  addMark(add('mark', "mark a class's files"));
  const dissertation = add('dissertation', 'run the cases of Ferreira (2017) beside its published results');
  const dissertationOptions = declareOptions(dissertation, DISSERTATION_OPTIONS);
  dissertation.action(() => runDissertation(dissertationOptions()));
  arrangeHelp(program);
  return program;
}

function reportError(error: unknown): ExitCode {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answer : EXIT.badInput;
  const lines = refusalOf(error);
  if (lines) {
    for (const line of lines.slice(0, MOST_FAULTS_SHOWN)) warn(`error: ${line}`);
    if (lines.length > MOST_FAULTS_SHOWN) warn(`… and ${lines.length - MOST_FAULTS_SHOWN} more.`);
    const faults = error instanceof InputError ? error.faults : [];
    const aboutTables = faults.filter((fault) => fault.code !== 'unknown-field' || fault.known);
    for (const hint of new Set(aboutTables.flatMap(({ code }) => HINTS[code] ?? []))) warn(`hint: ${hint}`);
    return EXIT.badInput;
  }
  warn('Openpoint failed. This is a fault of the program, not of your input.');
  warn(error instanceof Error ? (error.stack ?? error.message) : String(error));
  return EXIT.fault;
}

guardStreams();
try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = reportError(error);
}
