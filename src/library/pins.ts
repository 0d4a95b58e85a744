/** A researcher's own topologies, read for `compare`. */
import { parsePins } from '../core/io/pins/read';
import type { PinNote } from '../core/io/pins/read';
import type { Case } from '../core/model/case';
import { withAllSwitchable } from '../core/model/switchable';
import type { CommonOptions } from '../core/run/options';
import type { Pin } from '../core/studies/compare/compare';
import { worded } from '../words/faults';
import { describePinNote, pinWords } from '../words/pins';
import { requireSound } from './sound';

export type { GoalScore, PinScore, PinPlacing } from '../core/studies/compare/scores';
export type { Flaw } from '../core/topology/flaws';

export interface ReadPins {
  readonly pins: readonly Pin[];
  /** The lines that were left out, or that have a flaw. */
  readonly notes: readonly (PinNote & { readonly message: string })[];
}

/**
 * Reads a table with the columns `name` and `open`, or a topology on each line. Give it the comparison's own
 * `switchable`. Throws InputError only for the case.
 */
export function readPins(
  source: Case,
  text: string,
  { switchable }: Pick<CommonOptions, 'switchable'> = {},
): ReadPins {
  worded(() => requireSound(source));
  const { pins, notes } = parsePins(
    switchable === 'all' ? withAllSwitchable(source) : source,
    text,
    pinWords.line,
  );
  return { pins, notes: notes.map((note) => Object.assign({}, note, { message: describePinNote(note) })) };
}
