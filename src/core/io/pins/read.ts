/** Reads a researcher's topologies. A line that cannot be read is named, and costs none of the others. */
import type { Case, Topology } from '../../model/case';
import { freeName } from '../../model/free-name';
import { closedOf } from '../../model/ids';
import { compileNetwork } from '../../model/network';
import { flawOf } from '../../topology/flaws';
import type { Flaw, FlawValues } from '../../topology/flaws';
import { Forest } from '../../topology/forest';
import { BranchFinder, isNone } from './branches';
import { entriesOf, joinSingles, LONGEST_NAME } from './entries';

const MOST_PINS = 500;
/** These keep a wrong file from holding up the page. */
const MOST_LINES = 5000;
const LONGEST_LINE = 20_000;

export interface PinNoteValues extends FlawValues {
  'unknown-branches': { items: readonly string[] };
  'no-branches': Record<never, never>;
  'too-many-pins': { most: number };
  'too-many-lines': { most: number };
  'long-line': { most: number };
}

/** Papers count a feeder's buses from 0 or from 1. With `by` added to each number, the line is this radial topology. */
export interface ShiftedPin {
  readonly by: number;
  readonly open: Topology;
}

export type PinNote = {
  [Code in keyof PinNoteValues]: {
    readonly code: Code;
    readonly line: number;
    readonly name: string;
    /** A topology with a flaw is kept, and listed without a score. */
    readonly kept: boolean;
    /** Only a suggestion: it is never pinned. */
    readonly shifted?: ShiftedPin;
  } & Readonly<PinNoteValues[Code]>;
}[keyof PinNoteValues];

export interface PinReading {
  readonly pins: readonly { readonly name: string; readonly open: Topology }[];
  readonly notes: readonly PinNote[];
}

/** A line that is too long is left empty, so that the others keep their numbers. */
function linesOf(text: string): { lines: string[]; notes: PinNote[] } {
  const all = text
    .replace(/^\uFEFF/, '')
    .trimEnd()
    .split(/\r\n?|\n/, MOST_LINES + 1);
  const notes: PinNote[] = [];
  const lines = all.map((typed, k) => {
    const left = { line: k + 1, name: '', kept: false };
    if (k === MOST_LINES) notes.push({ ...left, code: 'too-many-lines', most: MOST_LINES });
    else if (typed.length > LONGEST_LINE) notes.push({ ...left, code: 'long-line', most: LONGEST_LINE });
    else return typed;
    return '';
  });
  return { lines, notes };
}

/** `source` has passed `checkCase`. `unnamed` gives the name for a line that has none. */
export function parsePins(source: Case, text: string, unnamed: (line: number) => string): PinReading {
  const finder = new BranchFinder(source);
  const network = compileNetwork(source);
  const forest = new Forest(network);
  // Papers list switches, and leave out a branch that is always open.
  const alwaysOpen = source.branches.filter((one) => !one.closed && !one.switchable).map(({ id }) => id);
  const { lines, notes } = linesOf(text);
  const found = entriesOf(lines.join('\n'), finder);
  const loops = network.branchCount - network.busCount + network.sources.length - alwaysOpen.length;
  const entries = loops > 1 ? joinSingles(found, finder) : found;
  const pins = new Map<string, Topology>();
  function flawIn(listed: Topology): Flaw | undefined {
    const closed = closedOf(network, [...new Set([...listed, ...alwaysOpen])], 'pins');
    return flawOf(network, closed, forest.walk(closed));
  }
  function suggestion(list: string): { shifted?: ShiftedPin } {
    for (const by of [-1, 1]) {
      const open = finder.readShifted(list, by);
      if (open && !flawIn(open)) return { shifted: { by, open } };
    }
    return {};
  }
  for (const { line, name: written, list } of entries) {
    const given = written.replace(/\s+/g, ' ').trim().normalize().slice(0, LONGEST_NAME);
    const left = { line, name: given, kept: false };
    if (pins.size === MOST_PINS) {
      notes.push({ ...left, code: 'too-many-pins', most: MOST_PINS });
      break;
    }
    const { open: listed, unknown } = finder.read(list);
    if (unknown.length > 0)
      notes.push({ ...left, code: 'unknown-branches', items: unknown, ...suggestion(list) });
    else if (listed.length === 0 && !isNone(list)) notes.push({ ...left, code: 'no-branches' });
    else {
      const name = freeName(given || unnamed(line), new Set(pins.keys()));
      const flaw = flawIn(listed);
      pins.set(name, [...new Set([...listed, ...alwaysOpen])]);
      if (flaw) notes.push({ ...flaw, line, name: given, kept: true, ...suggestion(list) });
    }
  }
  return {
    pins: [...pins].map(([name, open]) => ({ name, open })),
    notes: notes.toSorted((a, b) => a.line - b.line),
  };
}
