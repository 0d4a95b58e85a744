/** What a script has defined since its last `clear`. */
import { refuse } from '../../model/faults';
import type { Place } from '../../model/faults';
import type { ShapePeriod } from './build/shapes';
import { CLASSES } from './classes/catalogue';
import { DssElement } from './classes/object';
import type { DssClass, DssObject, DssScope, EarthModel } from './classes/object';
import { DssShape } from './classes/shapes';
import { DssSource } from './classes/source';
import type { Folder } from './syntax/files';
import type { Budget } from './syntax/limits';
import { Value } from './syntax/value';

/** The daily shape that OpenDSS names `default`. */
const DEFAULT_SHAPE = `.677 .6256 .6087 .5833 .58028 .6025 .657 .7477 .832 .88 .94 .989 .985 .98 .9898 .999 1 .958 .936
  .913 .876 .876 .828 .756`;

export interface SolutionClock {
  /** The shapes that the solution mode walks through. */
  period: ShapePeriod | undefined;
  hour: number;
  stepHours: number;
  steps: number;
}

export class DssSpace implements DssScope {
  /** Absent until `new circuit`. */
  name: string | undefined;
  frequencyHz: number;
  earthModel: EarthModel = 'deri';
  readonly folder: Folder;
  readonly budget: Budget;
  /** The object that `~` goes on with. */
  active: DssObject | undefined;
  lastClass: DssClass | undefined;

  readonly multipliers = { loadmult: 1, genmult: 1 };
  growthPercent = 2.5;
  year = 0;
  controlsOff = false;
  allowsDuplicates = false;
  readonly clock: SolutionClock = { period: undefined, hour: 0, stepHours: 1, steps: 100 };
  /** The hour at which the last `solve` that followed the shapes ended. */
  solvedHour: number | undefined;
  /** The settings in force that are not supported, by option. */
  readonly refused = new Map<string, Value>();

  builds = 0;
  listedKv: readonly number[] = [0.208, 0.48, 12.47, 24.9, 34.5, 115, 230];
  /** The voltage bases as they were at `calcvoltagebases`. */
  basesKv: readonly number[] | undefined;
  readonly busKv = new Map<string, number>();
  readonly positions = new Map<string, readonly [x: number, y: number]>();
  onGlobe = false;

  private readonly objects = new Map<string, Map<string, DssObject>>();

  constructor(folder: Folder, budget: Budget, frequencyHz: number) {
    this.folder = folder;
    this.budget = budget;
    this.frequencyHz = frequencyHz;
  }

  /** A new circuit comes with its source. */
  begin(name: string, place: Place): DssObject {
    this.name = name;
    const shape = this.create(DssShape, 'default', place);
    const statement = { file: place.file ?? '', row: 0, variables: new Map<string, string>() };
    shape.set('mult', new Value(DEFAULT_SHAPE.replace(/\s+/g, ' '), true, 'mult', statement));
    const source = this.create(DssSource, 'source', place);
    source.buses[0] = { bus: 'sourcebus', nodes: [] };
    return source;
  }

  create<Made extends DssObject>(kind: DssClass<Made>, name: string, place: Place): Made {
    this.budget.spend('objects', 1, place);
    const made = new kind(`${kind.kind}.${name}`, place, this);
    const named = this.objects.get(kind.kind) ?? new Map<string, DssObject>();
    this.objects.set(kind.kind, named.set(name, made));
    return made;
  }

  find<Found extends DssObject>(kind: DssClass<Found>, name: string): Found | undefined {
    return this.objects.get(kind.kind)?.get(name) as Found | undefined;
  }

  /** In the order of their definition. */
  all<Found extends DssObject>(kind: DssClass<Found>): Found[] {
    return [...(this.objects.get(kind.kind)?.values() ?? [])] as Found[];
  }

  named<Found extends DssObject>(kind: DssClass<Found>, value: Value, name: string = value.lower): Found {
    return this.find(kind, name) ?? value.refuse({ code: 'dss-undefined', id: `${kind.kind}.${name}` });
  }

  element(value: Value): DssElement {
    const [kind, name] = this.split(value);
    const found = this.named(kind, value, name);
    return found instanceof DssElement ? found : value.expected('element');
  }

  /** `class.name`, or a name alone in the class that was named last. */
  split(value: Value, text: string = value.lower): [DssClass, string] {
    const dot = text.indexOf('.');
    if (dot === text.length - 1) value.expected('element');
    if (dot < 0) return [this.lastClass ?? value.expected('element'), text];
    const name = text.slice(0, dot);
    const kind =
      CLASSES.get(name) ?? refuse({ code: 'dss-unknown', what: 'class', name, place: value.place });
    return [kind, text.slice(dot + 1)];
  }
}
