#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import type { Case } from '../core/model/case';
import { InputError } from '../core/model/faults';
import type { Fault } from '../core/model/faults';
import { bundledCases } from '../node';
import { describeFault } from '../words/faults';
import { runCompare } from './compare';
import { formatOf, runConvert } from './convert';
import { EXIT, UsageError } from './exit';
import type { ExitCode } from './exit';
import { runExport } from './export';
import { runFlow } from './flow';
import { declareInput, HINTS, IMPORT_OPTIONS } from './input';
import {
  BEYOND_MODEL_FLAGS,
  COMPARE_OPTIONS,
  declareOptions,
  EXPORT_OPTIONS,
  flagOf,
  FLOW_OPTIONS,
  SERVE_OPTIONS,
  SOLVE_OPTIONS,
} from './options';
import { warn } from './output';
import { PLAN_OPTIONS, runPlan } from './plan';
import { runServe } from './serve';
import { runSolve } from './solve';

const MOST_FAULTS_SHOWN = 50;

function caseHelp(): string {
  return `a folder of tables; .csv, .tsv, .xlsx, .json or .m files; - for stdin; or one of ${bundledCases().join(', ')}`;
}

/** Makes a command that reads a case and prints a report or, with `--json`, an object. */
function addReport<Options>(
  command: Command,
  optionsOf: () => Options,
  run: (source: Case, options: Options, json: boolean) => ExitCode | Promise<ExitCode>,
): void {
  command.argument('<case...>', caseHelp()).option('--json', 'print one JSON object in place of the report');
  const read = declareInput(command);
  command.action(async (paths: string[], { json = false }: { json?: boolean }) => {
    const options = optionsOf();
    process.exitCode = await run((await read(paths)).case, options, json);
  });
}

function addConvert(command: Command): void {
  command
    .usage('[options] <in...> <out>')
    .argument('<paths...>', `in: ${caseHelp()}. out: a .json, .xlsx or .m file, or a folder for CSV tables`)
    .option('--force', 'replace files that exist');
  const read = declareInput(command, true);
  command.action(async (paths: string[], { force = false }: { force?: boolean }) => {
    const [out, ...others] = paths.toReversed();
    if (others.length === 0) throw new UsageError('Give the case to read, and then where to write it.');
    formatOf(out);
    await runConvert((await read(paths.slice(0, -1))).case, out, force);
  });
}

function addExport(command: Command): void {
  command
    .argument('<case...>', caseHelp())
    .requiredOption('--model', 'the whole mixed-integer cone model, as an LP file');
  const exportOptions = declareOptions(command, EXPORT_OPTIONS, BEYOND_MODEL_FLAGS);
  const read = declareInput(command);
  command.action(async (paths: string[]) => {
    const { out, ...options } = exportOptions();
    runExport((await read(paths)).case, options, out);
  });
}

function createProgram(): Command {
  const program = new Command('openpoint').description(description).version(version).exitOverride();
  program.showHelpAfterError('Add --help for the usage.');
  const add = (name: string, summary: string): Command => program.command(name).description(summary);

  const serve = add('serve', 'serve the app on 127.0.0.1');
  const serveOptions = declareOptions(serve, SERVE_OPTIONS);
  serve.action(() => runServe(serveOptions().port));

  const flow = add('flow', 'power flow of one switch state, radial or meshed');
  addReport(flow, declareOptions(flow, FLOW_OPTIONS), runFlow);
  const solve = add('solve', 'find the radial state of least loss');
  addReport(solve, declareOptions(solve, SOLVE_OPTIONS), runSolve);
  const plan = add('plan', "the switching steps from today's state to the best one");
  addReport(plan, declareOptions(plan, PLAN_OPTIONS), runPlan);
  const compare = add('compare', "set robust topologies beside each scenario's own best");
  addReport(compare, declareOptions(compare, COMPARE_OPTIONS), runCompare);
  addConvert(add('convert', 'write a case in another format'));
  addExport(add('export', 'write the problem for another solver'));
  return program;
}

function withFlag(fault: Fault): Fault {
  const { file, field } = fault.place ?? {};
  return file === undefined && field !== undefined
    ? { ...fault, place: { field: flagOf(field, IMPORT_OPTIONS) } }
    : fault;
}

function reportError(error: unknown): ExitCode {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answer : EXIT.badInput;
  if (error instanceof UsageError) {
    warn(`error: ${error.message}`);
    return EXIT.badInput;
  }
  if (error instanceof InputError) {
    const { faults } = error;
    for (const fault of faults.slice(0, MOST_FAULTS_SHOWN)) warn(`error: ${describeFault(withFlag(fault))}`);
    if (faults.length > MOST_FAULTS_SHOWN) warn(`… and ${faults.length - MOST_FAULTS_SHOWN} more.`);
    const aboutTables = faults.filter((fault) => fault.code !== 'unknown-field' || fault.known);
    for (const hint of new Set(aboutTables.flatMap(({ code }) => HINTS[code] ?? []))) warn(`hint: ${hint}`);
    return EXIT.badInput;
  }
  warn('Openpoint failed. This is a fault of the program, not of your input.');
  warn(error instanceof Error ? (error.stack ?? error.message) : String(error));
  return EXIT.fault;
}

// A reader such as `head` may close the pipe as soon as it has what it wants.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = reportError(error);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = reportError(error);
}
