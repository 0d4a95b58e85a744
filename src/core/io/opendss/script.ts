/** Follows a master file and its redirects, and keeps what they define. Nothing is solved, shown, written or run. */
import { InputError, refuse, refuseAll } from '../../model/faults';
import type { Fault, FaultCode, Place } from '../../model/faults';
import type { Note } from '../../model/notes';
import { DssSwitchControl } from './classes/switchgear';
import { COMMANDS, REFUSED_COMMANDS } from './commands';
import { readPositions } from './coordinates';
import { batchEdit, define, edit, eachSetting, enable, operate } from './edits';
import { OPTIONS, setOption } from './options';
import { Folder } from './syntax/files';
import type { OpenDssFiles } from './syntax/files';
import { Budget } from './syntax/limits';
import { NameList } from './syntax/names';
import { folderOf, resolvePath, scriptPaths } from './syntax/paths';
import { eachLine, Tokens } from './syntax/tokens';
import { Value } from './syntax/value';
import type { Statement } from './syntax/value';
import { DssSpace } from './workspace';

const MOST_FAULTS = 20;
const UNREAD = new Set<FaultCode>(['dss-missing-file', 'not-text']);
const LONGEST_VARIABLE = 100_000;
const BUS_BASE = new NameList('bus kvll kvln');
const BUS_POSITION = new NameList('bus x y');

export class DssScript {
  space: DssSpace;
  circuits = 0;
  readonly skipped = new Set<string>();
  notes: Note[] = [];
  private readonly faults: Fault[] = [];
  private readonly variables = new Map<string, string>();
  private readonly reading: string[] = [];
  /** The last object could not be made, so the lines that go on with it have nothing to add. */
  private adrift = false;

  constructor(files: OpenDssFiles, master: string) {
    const budget = new Budget();
    this.space = new DssSpace(new Folder(files, budget), budget, 60);
    this.include(master, true, {});
    refuseAll(this.faults);
  }

  /** Paths in a file start from its folder, which `compile` keeps afterwards and `redirect` does not. */
  private include(written: string, keepsFolder: boolean, place: Place): void {
    const { folder, budget } = this.space;
    const [path, fuller] = scriptPaths(folder.path, written);
    const file =
      folder.find(path, place) ??
      (fuller ? folder.find(fuller, place) : undefined) ??
      refuse({ code: 'dss-missing-file', path, place });
    const { name } = file;
    if (this.reading.includes(name.toLowerCase())) refuse({ code: 'dss-redirect-loop', path: name, place });
    const [text, before] = [folder.textOf(file), folder.path];
    budget.spend('depth', 1, place);
    this.reading.push(name.toLowerCase());
    folder.path = folderOf(name);
    eachLine(text, (line, row) => this.attempt(line, { file: name, row, variables: this.variables }));
    folder.path = keepsFolder ? folderOf(name) : before;
    this.reading.pop();
    budget.spend('depth', -1, place);
  }

  /** Keeps a line's faults and goes on, so that they can be mended together. */
  private attempt(line: string, statement: Statement): void {
    const depth = this.reading.length;
    try {
      this.run(new Tokens(line), statement);
    } catch (error) {
      if (!(error instanceof InputError) || this.reading.length > depth) throw error;
      const [{ code }] = error.faults;
      if (code === 'dss-too-large' || code === 'dss-redirect-loop' || code === 'too-large') throw error;
      // Once a file is unread, whatever it would have defined is missed too, which says nothing new.
      if (UNREAD.has(code) || !this.faults.some((fault) => UNREAD.has(fault.code)))
        this.faults.push(...error.faults);
      else this.space.budget.spend('edits', 100, { file: statement.file, row: statement.row });
      if (this.faults.length >= MOST_FAULTS) refuseAll(this.faults);
    }
  }

  private run(tokens: Tokens, statement: Statement): void {
    if (!tokens.next()) return;
    if (tokens.name && tokens.name.toLowerCase() !== 'command') return this.assign(tokens, statement);
    const word = Value.of(tokens, '', statement);
    const command =
      COMMANDS.find(word.text) ?? word.refuse({ code: 'dss-unknown', what: 'command', name: word.text });
    const { space } = this;
    const next = (): Value => {
      if (!tokens.next() || !tokens.text) word.refuse({ code: 'dss-empty-value' });
      return Value.of(tokens, '', statement);
    };
    switch (command) {
      case 'new':
      case 'edit':
      case 'select':
        return this.openObject(command, next(), tokens, statement);
      case 'more':
      case 'm':
      case '~':
        if (this.adrift) return;
        return edit(
          space,
          space.active ?? word.refuse({ code: 'dss-nothing-to-continue' }),
          tokens,
          statement,
        );
      case 'batchedit':
        return batchEdit(space, next(), tokens, statement);
      case 'enable':
      case 'disable':
        return enable(space, next(), command === 'enable');
      case 'open':
      case 'close': {
        const values = [next()];
        while (!tokens.ended && values.length < 3) values.push(next());
        return operate(space, values, command === 'close');
      }
      case 'redirect':
      case 'compile':
        return this.include(next().text, command === 'compile', word.place);
      case 'cd':
        space.folder.path = resolvePath(space.folder.path, next().text);
        return;
      case 'buscoords':
      case 'latlongcoords':
        this.notes.push(...readPositions(space, next(), command === 'latlongcoords'));
        return;
      default:
        return this.runOther(command, word, tokens, statement);
    }
  }

  private runOther(command: string, word: Value, tokens: Tokens, statement: Statement): void {
    const { space } = this;
    if (command === 'clear' || command === 'clearall') this.clear();
    else if (command === 'set' || command === 'solve') {
      eachSetting(tokens, statement, OPTIONS, (name, value) => setOption(space, name, value), {
        what: 'option',
      });
      if (command === 'solve') this.passSolve(word);
    } else if (command === 'calcvoltagebases') {
      space.basesKv = space.listedKv;
      space.builds++;
      space.busKv.clear();
    } else if (command === 'setkvbase' || command === 'setbusxy')
      this.describeBus(command, word, tokens, statement);
    else if (command === 'var') this.setVariables(tokens, statement);
    else if (REFUSED_COMMANDS.has(command))
      word.refuse({ code: 'dss-unsupported', what: 'command', name: command });
    else this.skipped.add(command);
  }

  private openObject(command: string, named: Value, tokens: Tokens, statement: Statement): void {
    const isCircuit = named.lower.startsWith('circuit.');
    if (isCircuit && command !== 'new') return;
    this.adrift = true;
    if (isCircuit && this.space.name !== undefined) this.clear();
    const { space } = this;
    let object;
    if (isCircuit) {
      this.circuits++;
      object = space.begin(named.text.trim().slice('circuit.'.length), named.place);
    } else if (command === 'new') object = define(space, named);
    else {
      const [kind, name] = space.split(named);
      object = space.named(kind, named, name);
    }
    this.adrift = false;
    edit(space, object, command === 'select' ? new Tokens('') : tokens, statement);
  }

  /** `Class.name.property=value`, or `property=value` for the object at hand. */
  private assign(tokens: Tokens, statement: Statement): void {
    const { space } = this;
    const dot = tokens.name.lastIndexOf('.');
    const named = new Value(tokens.name.slice(0, Math.max(0, dot)), false, '', statement);
    if (dot < 0 && this.adrift) return;
    let object = space.active;
    if (dot >= 0) {
      const [kind, name] = space.split(named.items()[0] ?? named);
      object = space.named(kind, named, name);
    }
    [tokens.name, this.adrift] = [tokens.name.slice(dot + 1), false];
    edit(space, object ?? named.refuse({ code: 'dss-nothing-to-continue' }), tokens, statement, true);
  }

  /** The default frequency outlasts a circuit, and so do the variables. */
  private clear(): void {
    const { folder, budget, frequencyHz } = this.space;
    this.space = new DssSpace(folder, budget, frequencyHz);
    this.notes = [];
  }

  /** A `solve` only moves the clock on, and lets switch controls act. */
  private passSolve(word: Value): void {
    const { space } = this;
    const { clock } = space;
    const controls = space.controlsOff ? [] : space.all(DssSwitchControl);
    space.budget.spend('edits', controls.length, word.place);
    for (const control of controls) control.act();
    if (clock.period) clock.hour += clock.steps * clock.stepHours;
    space.solvedHour = clock.period ? clock.hour : undefined;
    space.builds++;
  }

  private describeBus(command: string, word: Value, tokens: Tokens, statement: Statement): void {
    const given = new Map<string, Value>();
    eachSetting(tokens, statement, command === 'setkvbase' ? BUS_BASE : BUS_POSITION, (name, value) =>
      given.set(name, value),
    );
    const get = (property: string): Value =>
      given.get(property) ?? word.refuse({ code: 'dss-needs', property });
    const { bus } = get('bus').bus();
    if (command === 'setbusxy') this.space.positions.set(bus, [get('x').number(), get('y').number()]);
    else
      this.space.busKv.set(
        bus,
        given.has('kvln') ? get('kvln').positive() * Math.sqrt(3) : get('kvll').positive(),
      );
  }

  private setVariables(tokens: Tokens, statement: Statement): void {
    while (tokens.next() && tokens.name) {
      const value = Value.of(tokens, tokens.name, statement);
      if (!tokens.name.startsWith('@'))
        value.refuse({ code: 'dss-unknown', what: 'variable', name: tokens.name });
      if (value.text.length > LONGEST_VARIABLE)
        value.refuse({ code: 'dss-too-large', what: 'text', limit: LONGEST_VARIABLE });
      this.variables.set(tokens.name.toLowerCase(), value.text);
    }
  }
}
