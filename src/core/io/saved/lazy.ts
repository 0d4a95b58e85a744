import type { Case } from '../../model/case';
import { parseJson, readDocument } from './document';
import type { CircuitReader } from './pack-circuit';

/** Fetches the code for circuits only for JSON that may hold one, which keeps it off the app's first screen. */
export async function circuitsFor(json: string): Promise<CircuitReader | undefined> {
  return /"circuits?":/.test(json) ? (await import('./circuit')).CIRCUITS : undefined;
}

/** As `parseCase`, for text that `serializeCase` wrote. */
export async function parseCaseLazily(text: string, file?: string): Promise<Case> {
  return readDocument(parseJson(text, file), text, { file, circuits: await circuitsFor(text) });
}
