/** A switch state as the commands that OpenDSS runs after the feeder's master. */
import type { Case } from '../../../model/case';
import type { Circuit, CircuitLine, SeriesElement } from '../../../model/circuit';
import { refuse } from '../../../model/faults';
import type { SwitchState } from '../../../model/state';
import { withState } from '../../../model/with-state';
import { stemOf } from '../../common/output';
import type { Exported } from '../../common/output';
import { comment, dssFile, elementWord } from './text';

type End = 'from' | 'to';

const TERMINAL = { from: 1, to: 2 };

interface ScriptMove {
  readonly branch: string;
  readonly closes: boolean;
  readonly commands: readonly string[];
}

function word(id: string): string {
  return elementWord(id) ?? refuse({ code: 'state-not-kept', ids: [id] });
}

function endsOpened({ openAt, switchControls = [] }: CircuitLine): End[] {
  if (openAt) return openAt === 'both' ? ['from', 'to'] : [openAt];
  return switchControls.length > 0 ? [...new Set(switchControls.map(({ end }) => end))] : ['from'];
}

/** Each change of mode resets the controls, and they then put their line in their normal state. */
function controlCommands(circuit: Circuit, line: CircuitLine, state: 'open' | 'close'): string[] {
  const ends = endsOpened(line);
  const moves = ({ end }: { readonly end: End }): boolean => state === 'close' || ends.includes(end);
  const switches = (line.switchControls ?? []).filter(moves);
  const devices = circuit.protection.filter((one) => one.branch === line.id && moves(one));
  const byPhase = `[${line.from.nodes.map(() => state).join(' ')}]`;
  return [
    ...switches.map(({ id }) => `edit ${word(id)} lock=no normal=${state} state=${state}`),
    ...devices.map(({ id, kind }) => {
      const value = kind === 'fuse' ? byPhase : state;
      return `edit ${word(id)} normal=${value} state=${value}`;
    }),
  ];
}

function opening(circuit: Circuit, line: CircuitLine): string[] {
  return [
    ...endsOpened(line).map((end) => `open ${word(line.id)} ${TERMINAL[end]}`),
    ...controlCommands(circuit, line, 'open'),
  ];
}

function closing(circuit: Circuit, line: CircuitLine): string[] {
  const name = word(line.id);
  return [
    ...(line.disabled ? [`enable ${name}`] : []),
    ...endsOpened(line).map((end) => `close ${name} ${TERMINAL[end]}`),
    ...controlCommands(circuit, line, 'close'),
    ...(line.openConductors ?? []).map((conductor) => `open ${name} 1 ${conductor + 1}`),
  ];
}

/** From the file's state, which the circuit remembers whatever has since been made today's. */
function lineMoves(circuit: Circuit, closedAfter: ReadonlyMap<string, boolean>): ScriptMove[] {
  return circuit.lines.flatMap((line) => {
    const branch = line.branch ?? line.id;
    const [closedInFile, closes] = [!line.disabled && !line.openAt, closedAfter.get(branch)];
    if (closes === undefined || closes === closedInFile) return [];
    return { branch, closes, commands: (closes ? closing : opening)(circuit, line) };
  });
}

/** The circuit does not say how the file has the other elements, so one that is or was open is always stated. */
function otherMoves(source: Case, circuit: Circuit, closedAfter: ReadonlyMap<string, boolean>): ScriptMove[] {
  const openToday = new Set(source.branches.filter(({ closed }) => !closed).map(({ id }) => id));
  const elements: SeriesElement[] = [...circuit.transformers, ...circuit.reactors, ...circuit.capacitors];
  const terminals = elements.flatMap(({ id, branch = id }) => [
    { id, branch, numbers: [1, 2] },
    { id, branch: `${id}#3`, numbers: [3] },
  ]);
  return terminals.flatMap(({ id, branch, numbers }) => {
    const closes = closedAfter.get(branch);
    if (closes === undefined || (closes && !openToday.has(branch))) return [];
    const commands = numbers.map((number) => `${closes ? 'close' : 'open'} ${word(id)} ${number}`);
    return { branch, closes, commands: closes ? [`enable ${word(id)}`, ...commands] : commands };
  });
}

/** For a case with phases. It solves nothing, and running it twice does no harm. Throws `InputError`. */
export function switchingScript(source: Case, state: SwitchState): Exported {
  const circuit = source.circuit ?? refuse({ code: 'needs-phases' });
  const closedAfter = new Map(withState(source, state).branches.map(({ id, closed }) => [id, closed]));
  const moves = [...lineMoves(circuit, closedAfter), ...otherMoves(source, circuit, closedAfter)];
  const [closed, opened] = [true, false].map((closes) => moves.filter((move) => move.closes === closes));
  const count = (some: readonly ScriptMove[]): number => new Set(some.map(({ branch }) => branch)).size;
  const lines = [
    comment(`A switch state of ${source.name}, written by Openpoint.`),
    comment('Redirect to this file after the master, and then solve. It is not an order of operations.'),
    ...[...closed, ...opened].flatMap(({ commands }) => commands),
  ];
  return {
    files: [dssFile(`${stemOf(source)}-switching`, lines)],
    notes: [{ kind: 'read', code: 'script-written', closes: count(closed), opens: count(opened) }],
  };
}
