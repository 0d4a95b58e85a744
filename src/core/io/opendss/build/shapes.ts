/** The shapes that something follows, each kept once. */
import type { CircuitGenerator, LoadShape, PowerElement } from '../../../model/circuit';
import type { DssPv } from '../classes/inverters';
import type { Writable } from '../classes/load';
import type { DssPower } from '../classes/power';
import type { DssShape } from '../classes/shapes';
import type { Budget } from '../syntax/limits';

const PERIODS = ['daily', 'yearly'] as const;

export class ShapeBuilder {
  readonly shapes: LoadShape[] = [];
  /** By the file's shape, its place; none for one without points. */
  readonly used = new Map<DssShape, number | undefined>();
  private readonly derived = new Map<string, number>();
  private readonly budget: Budget;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  follow<Built extends Writable<PowerElement>>(built: Built, element: DssPower): Built {
    if (element.status === 'fixed') return built;
    for (const period of PERIODS) {
      const place = this.placeOf(element[period]);
      if (place !== undefined) built[period] = place;
    }
    return built;
  }

  /** PV's output is not in proportion to its sunlight, so it gets a shape of what its inverter gives. */
  followSun(built: Writable<CircuitGenerator>, pv: DssPv): CircuitGenerator {
    for (const period of PERIODS) {
      const sun = this.shapes[this.placeOf(pv[period]) ?? -1] as LoadShape | undefined;
      if (!sun) continue;
      const heat = pv.temperatures[period]?.even();
      const temperature = (k: number): number | undefined =>
        heat?.p.at((Math.round(((k + 1) * sun.hoursEach) / heat.hoursEach) - 1) % heat.p.length);
      this.budget.spend('edits', sun.p.length / 2, pv.place);
      const outputs = sun.p.map((share, k) => pv.output(share, temperature(k)));
      if (!outputs.flat().every(Number.isFinite)) pv.refuse({ code: 'dss-impossible', what: 'power' });
      const actual = built.kw === 0 || (built.kvar === 0 && outputs.some(([, kvar]) => kvar));
      const share = (value: number, of: number): number =>
        (actual ? value : of && Math.round((1e12 * value) / of) / 1e12) + 0;
      const [p, q] = [
        outputs.map(([kw]) => share(kw, built.kw)),
        outputs.map(([, kvar]) => share(kvar, built.kvar)),
      ];
      const shape = {
        hoursEach: sun.hoursEach,
        p,
        ...(q.some(Boolean) || built.kvar ? { q } : {}),
        ...(actual && { actual }),
      };
      built[period] = this.keep(shape, `${pv.id}.${period}`, pv);
    }
    return built;
  }

  private keep(shape: Omit<LoadShape, 'id'>, id: string, pv: DssPv): number {
    const key = JSON.stringify(shape);
    const known = this.derived.get(key);
    if (known !== undefined) return known;
    this.budget.spend('points', 2 * shape.p.length, pv.place);
    this.derived.set(key, this.shapes.length);
    return this.shapes.push({ id, ...shape }) - 1;
  }

  private placeOf(shape: DssShape | undefined): number | undefined {
    if (shape && !this.used.has(shape)) {
      const built = shape.p.length > 0 && {
        id: shape.id,
        ...shape.even(),
        ...(shape.actual && { actual: true }),
      };
      this.used.set(shape, built ? this.shapes.push(built) - 1 : undefined);
    }
    return shape && this.used.get(shape);
  }
}
