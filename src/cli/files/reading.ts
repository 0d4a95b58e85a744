/** The options that say how to read a case, kept as they were typed so that another thread can read it. */
import { Command } from 'commander';
import type { Imported, ImportOptions } from '../../core/io/import';
import { declareInput, IMPORT_OPTIONS } from './input';
import { declareOptions } from '../terminal/options';

export interface CaseReading {
  readonly paths: readonly string[];
  readonly flags: readonly string[];
}

/** Declares the options on a command. The list returned fills as the command is parsed. */
export function declareReading(command: Command): readonly string[] {
  const flags: string[] = [];
  const before = command.options.length;
  declareInput(command);
  for (const option of command.options.slice(before)) {
    command.on(`option:${option.name()}`, (value?: string) =>
      flags.push(`--${option.name()}${option.required ? `=${value}` : ''}`),
    );
  }
  return flags;
}

/** Reads the case, and reports on stderr. */
export function read({ paths, flags }: CaseReading, alwaysReport = false): Promise<Imported> {
  const command = new Command();
  const readPaths = declareInput(command, alwaysReport);
  command.parse(flags, { from: 'user' });
  return readPaths(paths);
}

/** The options that are not about one table or column. */
export function importOptionsOf({ flags }: CaseReading): ImportOptions {
  const command = new Command().allowUnknownOption().allowExcessArguments();
  const given = declareOptions(command, IMPORT_OPTIONS);
  command.parse(flags, { from: 'user' });
  return given();
}
