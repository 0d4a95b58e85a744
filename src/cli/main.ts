#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { InputError } from '../core/model/faults';
import type { Fault } from '../core/model/faults';
import { bundledCases, loadCase } from '../node';
import { describeFault } from '../words/faults';
import { runCompare } from './compare';
import { EXIT, UsageError } from './exit';
import type { ExitCode } from './exit';
import { runExport } from './export';
import { runFlow } from './flow';
import {
  BEYOND_MODEL_FLAGS,
  COMPARE_OPTIONS,
  declareOptions,
  EXPORT_OPTIONS,
  flagOf,
  FLOW_OPTIONS,
  refuseForModel,
  SERVE_OPTIONS,
  SOLVE_OPTIONS,
  UNAVAILABLE_SOLVE_FLAGS,
} from './options';
import { warn } from './output';
import { runServe } from './serve';
import { runSolve } from './solve';

const MOST_FAULTS_SHOWN = 50;

function caseCommand(program: Command, name: string, summary: string): Command {
  return program
    .command(name)
    .description(summary)
    .argument('<case>', `a folder of tables, a .json case, or one of ${bundledCases().join(', ')}`);
}

function reportCommand(program: Command, name: string, summary: string): Command {
  return caseCommand(program, name, summary).option('--json', 'print one JSON object in place of the report');
}

function createProgram(): Command {
  const program = new Command('openpoint').description(description).version(version).exitOverride();
  program.showHelpAfterError('Add --help for the usage.');

  const serve = program.command('serve').description('serve the app on 127.0.0.1');
  const serveOptions = declareOptions(serve, SERVE_OPTIONS);
  serve.action(() => runServe(serveOptions().port));

  const flow = reportCommand(program, 'flow', 'power flow of one switch state, radial or meshed');
  const flowOptions = declareOptions(flow, FLOW_OPTIONS);
  flow.action((name: string, { json = false }: { json?: boolean }) => {
    const options = flowOptions();
    process.exitCode = runFlow(loadCase(name), options, json);
  });

  const solve = reportCommand(program, 'solve', 'find the radial state of least loss');
  const solveOptions = declareOptions(solve, SOLVE_OPTIONS, UNAVAILABLE_SOLVE_FLAGS);
  solve.action(async (name: string, { json = false }: { json?: boolean }) => {
    const options = solveOptions();
    process.exitCode = await runSolve(loadCase(name), options, json);
  });

  const compare = reportCommand(program, 'compare', "set robust topologies beside each scenario's own best");
  const compareOptions = declareOptions(compare, COMPARE_OPTIONS);
  compare.action(async (name: string, { json = false }: { json?: boolean }) => {
    const options = compareOptions();
    process.exitCode = await runCompare(loadCase(name), options, json);
  });

  const write = caseCommand(program, 'export', 'write the problem for another solver');
  write.requiredOption('--model', 'the whole mixed-integer cone model, as an LP file');
  const exportOptions = declareOptions(write, EXPORT_OPTIONS, BEYOND_MODEL_FLAGS, refuseForModel);
  write.action((name: string) => {
    const { out, ...options } = exportOptions();
    runExport(loadCase(name), options, out);
  });
  return program;
}

function withFlag(fault: Fault): Fault {
  const { file, field } = fault.place ?? {};
  return file === undefined && field !== undefined ? { ...fault, place: { field: flagOf(field) } } : fault;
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
