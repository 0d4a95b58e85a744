/** Turns what a script defined into a circuit, and refuses what of it is not supported. */
import type { Circuit, Protection } from '../../model/circuit';
import { InputError, refuseAll } from '../../model/faults';
import type { Fault } from '../../model/faults';
import type { Link } from './build/branches';
import { SeriesBuilder } from './build/series';
import { ShapeBuilder } from './build/shapes';
import { CLASSES, REFUSED_CLASSES } from './classes/catalogue';
import { DssCapacitorControl, DssRegulatorControl } from './classes/controls';
import { DssGenerator } from './classes/generator';
import { DssPv, DssStorage } from './classes/inverters';
import { DssLine } from './classes/line';
import { DssLoad } from './classes/load';
import type { DssClass, DssElement } from './classes/object';
import { DssCapacitor, DssReactor } from './classes/reactive';
import { DssSource } from './classes/source';
import { DssFuse, DssRecloser, DssRelay, DssSwitchControl } from './classes/switchgear';
import type { DssProtection } from './classes/switchgear';
import { DssTransformer } from './classes/transformer';
import type { DssSpace } from './workspace';

const MOST_FAULTS = 20;

export class Assembly {
  readonly circuit: Circuit;
  readonly links: readonly Link[];
  readonly series: SeriesBuilder;
  readonly shapes: ShapeBuilder;
  /** The elements that are disabled or open and so left out, with the controls that need them. */
  readonly leftOut: string[] = [];
  /** The controls that the file turns off. */
  readonly idle: string[] = [];
  /** The elements with a terminal that names no bus. */
  readonly unplaced: string[] = [];
  private readonly space: DssSpace;
  private readonly kept = new Set<DssElement | undefined>();
  private readonly faults: Fault[] = [];

  constructor(space: DssSpace) {
    this.space = space;
    this.series = new SeriesBuilder(space);
    const followers = [...space.all(DssLoad), ...space.all(DssGenerator), ...space.all(DssPv)];
    this.shapes = new ShapeBuilder(followers, space.clock, space.budget);
    this.refuseUnsupported();
    const circuit = {
      frequencyHz: space.frequencyHz,
      ...this.network(),
      ...this.powers(),
      ...this.controls(),
    };
    refuseAll(this.faults);
    if (circuit.sources.length === 0) refuseAll([{ code: 'no-source' }]);
    const ownStep = space.solvedHour === undefined ? undefined : this.shapes.stepAt(space.solvedHour);
    this.circuit = { ...circuit, shapes: this.shapes.shapes, ...(ownStep && { ownStep }) };
    this.links = this.series.links;
  }

  private refuseUnsupported(): void {
    for (const value of this.space.refused.values()) this.guard(() => value.unsupported());
    for (const name of REFUSED_CLASSES) {
      const kind = CLASSES.get(name) as DssClass<DssElement>;
      this.each(kind, (element) => element.refuse({ code: 'dss-unsupported', what: 'class', name }));
    }
  }

  private network(): Pick<
    Circuit,
    'sources' | 'codes' | 'lines' | 'transformers' | 'reactors' | 'capacitors'
  > {
    const { series } = this;
    const controls = new Map<DssElement | undefined, DssSwitchControl[]>();
    this.each(DssSwitchControl, (control) => {
      const switched = control.switched ?? control.needs('switchedobj');
      if (!this.space.controlsOff) control.act();
      return controls.set(switched, [...(controls.get(switched) ?? []), control]);
    });
    const isSwitch = (line: DssLine): boolean => line.isSwitch || controls.has(line);
    const buses = new Set<string>();
    return {
      sources: this.each(DssSource, (source) => {
        if (source.isOpen()) return undefined;
        if (buses.size === buses.add(source.busAt(0).bus).size)
          source.unsupported(`bus1=${source.busAt(0).bus}`);
        return source.build();
      }),
      lines: this.each(DssLine, (line) => series.line(this.placed(line, 2), controls.get(line)), isSwitch),
      codes: series.lines.codes,
      transformers: this.each(DssTransformer, (each) =>
        series.transformer(this.placed(each, each.terminalCount)),
      ),
      reactors: this.each(DssReactor, (each) => series.reactor(this.placed(each))),
      capacitors: this.each(DssCapacitor, (each) => series.capacitor(this.placed(each))),
    };
  }

  private powers(): Pick<Circuit, 'loads' | 'generators'> {
    const { shapes } = this;
    const { multipliers, year, growthPercent } = this.space;
    const growth = year === 0 ? undefined : (1 + growthPercent / 100) ** (year - 1);
    const connected = <Element extends DssElement, Built>(
      kind: DssClass<Element>,
      build: (element: Element) => Built,
    ): Built[] => this.each(kind, (element) => (element.isOpen() ? undefined : build(this.placed(element))));
    return {
      loads: connected(DssLoad, (load) => shapes.follow(load.build(multipliers.loadmult, growth), load)),
      generators: [
        ...connected(DssGenerator, (each) => shapes.follow(each.build(multipliers.genmult), each)),
        ...connected(DssPv, (pv) => shapes.followSun(pv.build(), pv)),
        ...connected(DssStorage, (storage) => storage.build()),
      ],
    };
  }

  private controls(): Pick<Circuit, 'regulators' | 'capacitorControls' | 'protection'> {
    const has = (element: DssElement | undefined): boolean => !element || this.kept.has(element);
    const regulators = this.each(DssRegulatorControl, (each) =>
      has(each.transformer) ? each.build() : undefined,
    );
    const capacitorControls = this.each(DssCapacitorControl, (each) =>
      has(each.capacitor) && has(each.watched) ? each.build() : undefined,
    );
    const protection = [DssFuse, DssRecloser, DssRelay].flatMap((kind: DssClass<DssProtection>) =>
      this.each(kind, (each): Protection | undefined => {
        const place = this.series.endOf(each.switched ?? each.needs('monitoredobj'), each.switchedTerminal);
        return place && { id: each.id, kind: each.device, ...place };
      }),
    );
    if (!this.space.controlsOff) return { regulators, capacitorControls, protection };
    for (const { id } of [...regulators, ...capacitorControls]) this.idle.push(id);
    return { regulators: [], capacitorControls: [], protection };
  }

  /** Builds each element of a class that is enabled, or that `stays` although it is not. */
  private each<Element extends DssElement, Built>(
    kind: DssClass<Element>,
    build: (element: Element) => Built | undefined,
    stays?: (element: Element) => boolean,
  ): Built[] {
    const list: Built[] = [];
    for (const element of this.space.all(kind)) {
      const built = element.enabled || stays?.(element) ? this.guard(() => build(element)) : undefined;
      if (built === undefined) this.leftOut.push(element.id);
      else {
        list.push(built);
        this.kept.add(element);
      }
    }
    return list;
  }

  private placed<Element extends DssElement>(element: Element, terminals: number = 1): Element {
    let at = 0;
    while (at < terminals && element.buses[at]) at++;
    if (at < terminals) this.unplaced.push(element.id);
    return element;
  }

  /** Keeps the work's faults, each once, and goes on. */
  private guard<Built>(work: () => Built): Built | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError) || error.faults[0].code === 'dss-too-large') throw error;
      const known = new Set(this.faults.map((fault) => JSON.stringify(fault)));
      this.faults.push(...error.faults.filter((fault) => !known.has(JSON.stringify(fault))));
      if (this.faults.length >= MOST_FAULTS) refuseAll(this.faults);
      return undefined;
    }
  }
}
