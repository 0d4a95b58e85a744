/** The shapes that something follows, each kept once, and all at one interval so that a step is one time. */
import type { CircuitGenerator, LoadShape, PowerElement } from '../../../model/circuit';
import type { DssPv } from '../classes/inverters';
import type { Writable } from '../classes/load';
import type { DssPower } from '../classes/power';
import type { DssShape } from '../classes/shapes';
import type { Budget } from '../syntax/limits';

export type ShapePeriod = 'daily' | 'yearly';

/** How the file's own solution walks through the shapes, if it does. */
export interface ShapeWalk {
  readonly period: ShapePeriod | undefined;
  readonly stepHours: number;
}

export class ShapeBuilder {
  readonly shapes: LoadShape[] = [];
  /** By the file's shape, its place. */
  readonly used = new Map<DssShape, number>();
  /** The file's own step, or the shortest interval of the shapes if that is longer. */
  readonly hoursEach: number;
  private readonly derived = new Map<string, number>();
  private readonly period: ShapePeriod | undefined;
  private readonly budget: Budget;

  constructor(followers: readonly DssPower[], { period, stepHours }: ShapeWalk, budget: Budget) {
    this.period = period;
    this.budget = budget;
    let shortest = Infinity;
    for (const element of followers) {
      const shape = element.enabled ? this.shapeOf(element) : undefined;
      if (shape) shortest = Math.min(shortest, shape.hoursEach || 1);
    }
    this.hoursEach = Math.max(shortest, period ? stepHours : 0);
  }

  /** The step that is at this hour. Past their end the shapes start again. */
  stepAt(hour: number): number | undefined {
    const steps = this.shapes.reduce((most, { p }) => Math.max(most, p.length), 0);
    const step = Math.round(hour / this.hoursEach);
    return steps > 0 && step >= 0 && Number.isSafeInteger(step) ? step % steps || steps : undefined;
  }

  follow<Built extends Writable<PowerElement>>(built: Built, element: DssPower): Built {
    const shape = this.shapeOf(element);
    if (shape) built[this.periodOf(element)] = this.placeOf(shape);
    return built;
  }

  /** PV's output is not in proportion to its sunlight, so it gets a shape of what its inverter gives. */
  followSun(built: Writable<CircuitGenerator>, pv: DssPv): CircuitGenerator {
    const [shape, period, { hoursEach }] = [this.shapeOf(pv), this.periodOf(pv), this];
    if (!shape) return built;
    const sun = this.shapes[this.placeOf(shape)].p;
    const heat = pv.temperatures[period]?.every(hoursEach).p;
    this.budget.spend('edits', sun.length / 2, pv.place);
    const outputs = sun.map((share, k) => pv.output(share, heat?.[k % heat.length]));
    if (outputs.some(([kw, kvar]) => !Number.isFinite(kw + kvar)))
      pv.refuse({ code: 'dss-impossible', what: 'power' });
    // As shares of the snapshot where that can be, so that units which are alike have one shape.
    const actual = built.kw === 0 || (built.kvar === 0 && outputs.some(([, kvar]) => kvar));
    const share = (value: number, of: number): number =>
      (actual ? value : of && Math.round((1e12 * value) / of) / 1e12) + 0;
    const p = outputs.map(([kw]) => share(kw, built.kw));
    const q = outputs.map(([, kvar]) => share(kvar, built.kvar));
    const hasQ = built.kvar !== 0 || q.some(Boolean);
    built[period] = this.keep({ hoursEach, p, ...(hasQ && { q }), ...(actual && { actual }) }, pv);
    return built;
  }

  /** Where the file names no mode, a daily shape comes before a yearly one. */
  private periodOf({ daily, yearly }: DssPower): ShapePeriod {
    return this.period === 'daily' || (daily && !(this.period && yearly)) ? 'daily' : 'yearly';
  }

  private shapeOf(element: DssPower): DssShape | undefined {
    const shape = element.status === 'fixed' ? undefined : element[this.periodOf(element)];
    return shape?.p.length ? shape : undefined;
  }

  private keep(shape: Omit<LoadShape, 'id'>, pv: DssPv): number {
    const key = JSON.stringify(shape);
    const known = this.derived.get(key);
    if (known !== undefined) return known;
    this.budget.spend('points', 2 * shape.p.length, pv.place);
    this.derived.set(key, this.shapes.length);
    return this.shapes.push({ id: pv.id, ...shape }) - 1;
  }

  private placeOf(shape: DssShape): number {
    const { hoursEach } = this;
    const { id, actual } = shape;
    const place =
      this.used.get(shape) ??
      this.shapes.push({ id, hoursEach, ...shape.every(hoursEach), ...(actual && { actual }) }) - 1;
    this.used.set(shape, place);
    return place;
  }
}
