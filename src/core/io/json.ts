import type { Case } from '../model/case';
import { CIRCUITS } from './saved/circuit';
import { parseJson, readDocument } from './saved/document';

export { CASE_FORMAT, CASE_VERSION, parseJson, serializeCase } from './saved/document';

/** Reads the app's own format. Throws an `InputError` whose faults name `file` and a JSON path. */
export function parseCase(text: string, file?: string): Case {
  return caseFromJson(parseJson(text, file), text, file);
}

/** As `parseCase`, for `text` that is already parsed into `value`. With `unfinished`, a feeder still being built is read too. */
export function caseFromJson(value: unknown, text: string, file?: string, unfinished: boolean = false): Case {
  return readDocument(value, text, { file, unfinished, circuits: CIRCUITS });
}
