/** Shapes over time, and curves of one quantity against another. */
import { NameList } from '../syntax/names';
import { binaryColumns, namesFile, seriesOf, textColumns } from '../syntax/series';
import type { Value } from '../syntax/value';
import { DssObject } from './object';

const MOST_POINTS = 1_100_000;
const PER_HOUR = new Map([
  ['interval', 1],
  ['minterval', 60],
  ['sinterval', 3600],
]);

/** The start of the stretch of rising `xs` that holds `x`, or of the nearest one. */
function placeBefore(xs: readonly number[], x: number): number {
  let [low, high] = [0, xs.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** Straight lines through the points, carried on beyond both ends. */
function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  const at = placeBefore(xs, x);
  const width = xs[at + 1] - xs[at];
  return width > 0 ? ys[at] + ((x - xs[at]) / width) * (ys[at + 1] - ys[at]) : ys[at];
}

abstract class DssSeries extends DssObject {
  protected count: number | undefined;
  /** Whether a list stopped short of `npts`, and was filled with zeros as OpenDSS fills it. */
  padded = false;

  protected setCount(value: Value): void {
    this.count = value.whole(0, MOST_POINTS) || undefined;
  }

  protected list(value: Value, each: number = 1): number[] {
    const wanted = this.count && this.count * each;
    const values = seriesOf(value, this.scope.folder, wanted);
    const length = namesFile(value) ? values.length : (wanted ?? values.length);
    this.scope.budget.spend('points', length, value.place);
    this.padded ||= length > values.length;
    return length > values.length ? Array.from({ length }, (_, at) => values[at] ?? 0) : values;
  }

  /** The columns of the file that `csvfile`, `sngfile` or `dblfile` names. */
  protected columns(value: Value, count: number): number[][] {
    const { folder, budget } = this.scope;
    const file = folder.open(value.text, value.place);
    const columns = value.field.includes('csv')
      ? textColumns(folder, file, { columns: [0, 1, 2].slice(0, count), rows: this.count })
      : binaryColumns(value, file, value.field === 'sngfile' ? 4 : 8, count).map((list) =>
          list.slice(0, this.count),
        );
    budget.spend('points', count * columns[0].length, value.place);
    return columns;
  }
}

export class DssShape extends DssSeries {
  static readonly kind: string = 'loadshape';
  static readonly properties =
    new NameList(`npts interval mult hour mean stddev csvfile sngfile dblfile action qmult
    useactual pmax qmax sinterval minterval pbase qbase pmult pqcsvfile memorymapping interpolation like`);

  /** 0 where the points come at the hours listed. */
  hoursEach = 1;
  p: readonly number[] = [];
  q: readonly number[] | undefined;
  actual = false;
  private hours: readonly number[] = [];
  private stepped = false;
  private stated: Partial<Record<string, number>> = {};
  private peakAt: number | undefined;

  set(property: string, value: Value): void {
    const perHour = PER_HOUR.get(property);
    this.peakAt = undefined;
    if (perHour) this.hoursEach = value.notNegative() / perHour;
    else if (property === 'npts') this.setCount(value);
    else if (property === 'mult' || property === 'pmult' || property === 'temp') this.p = this.list(value);
    else if (property === 'qmult') this.q = this.list(value);
    else if (property === 'hour') this.hours = this.list(value);
    else if (property.endsWith('file')) this.readFile(value);
    else if (property === 'useactual') this.actual = value.flag();
    else if (property === 'interpolation') this.stepped = value.choice(['avg', 'edge']) === 'edge';
    else if (['qmax', 'pbase', 'qbase'].includes(property)) this.stated[property] = value.number();
    else if (property === 'action' && value.choice(['normalize', 'dblsave', 'sngsave']) === 'normalize')
      this.normalise();
  }

  copy({ count, hoursEach, p, q, actual, hours, stepped, stated }: this): void {
    Object.assign(this, {
      count,
      hoursEach,
      p,
      q,
      actual,
      hours,
      stepped,
      stated: { ...stated },
      peakAt: undefined,
    });
  }

  /** Its largest P, and the Q that goes with it. */
  peak(): [kw: number, kvar: number] {
    const { p, q } = this;
    const at = (this.peakAt ??= p.reduce(
      (best, each, k) => (Math.abs(each) > Math.abs(p[best]) ? k : best),
      0,
    ));
    return [p[at] ?? 0, this.stated['qmax'] ?? q?.[at] ?? 0];
  }

  /** Its values at the end of each step of this many hours, through its whole length. */
  every(stepHours: number): { p: readonly number[]; q?: readonly number[] } {
    const { hoursEach, hours } = this;
    const p = this.p.slice(0, this.count);
    const q = this.q?.slice(0, p.length);
    if (q && q.length < p.length) this.refuse({ code: 'dss-bad-count', expected: p.length, found: q.length });
    if (hoursEach === stepHours || p.length === 0) return { p, ...(q && { q }) };
    if (hoursEach === 0 && hours.length !== p.length) this.needs('hour');
    const length = Math.max(1, Math.round((hoursEach * p.length || hours[p.length - 1]) / stepHours));
    this.scope.budget.spend('points', length, this.place);
    const sampled = (values: readonly number[]): number[] =>
      Array.from({ length }, (_, k) => this.valueAt(values, (k + 1) * stepHours));
    return { p: sampled(p), ...(q && { q: sampled(q) }) };
  }

  /** Even points give the nearest, with a tie going to the even one as in OpenDSS. Listed hours give a straight line. */
  private valueAt(values: readonly number[], hour: number): number {
    const { hoursEach, hours, stepped } = this;
    if (hoursEach === 0) {
      const before = placeBefore(hours, hour);
      if (!stepped && hour > hours[0]) return interpolate(hours, values, hour);
      return values[hours[before + 1] <= hour ? before + 1 : before];
    }
    const exact = Math.round((1e9 * hour) / hoursEach) / 1e9;
    const point = stepped || exact % 2 === 0.5 ? Math.floor(exact) : Math.round(exact);
    return values[(point + values.length - 1) % values.length];
  }

  private readFile(value: Value): void {
    const [timed, withQ] = [this.hoursEach === 0, value.field === 'pqcsvfile'];
    const columns = this.columns(value, 1 + Number(timed) + Number(withQ));
    if (timed) this.hours = columns[0];
    this.p = columns[Number(timed)];
    if (withQ) this.q = columns.at(-1);
  }

  private normalise(): void {
    this.scope.budget.spend('points', this.p.length, this.place);
    const scaled = (values: readonly number[], base: number = 0): number[] => {
      const by = base > 0 ? base : values.reduce((most, each) => Math.max(most, Math.abs(each)), 0) || 1;
      return values.map((each) => each / by);
    };
    this.p = scaled(this.p, this.stated['pbase']);
    this.q &&= scaled(this.q, this.stated['qbase']);
    this.actual = false;
  }
}

export class DssTemperatureShape extends DssShape {
  static override readonly kind = 'tshape';
  static override readonly properties = new NameList(
    'npts interval temp hour mean stddev csvfile sngfile dblfile sinterval minterval action like',
  );
}

export class DssCurve extends DssSeries {
  static readonly kind = 'xycurve';
  static readonly properties = new NameList(
    'npts points yarray xarray csvfile sngfile dblfile x y xshift yshift xscale yscale like',
  );

  private xs: readonly number[] = [];
  private ys: readonly number[] = [];

  set(property: string, value: Value): void {
    if (property === 'npts') this.setCount(value);
    else if (property === 'xarray') this.xs = this.list(value);
    else if (property === 'yarray') this.ys = this.list(value);
    else if (property.endsWith('file')) [this.xs, this.ys] = this.columns(value, 2);
    else if (property === 'points') {
      const both = this.list(value, 2);
      [this.xs, this.ys] = [0, 1].map((side) => both.filter((_, at) => at % 2 === side));
    }
  }

  copy({ count, xs, ys }: this): void {
    Object.assign(this, { count, xs, ys });
  }

  at(x: number): number {
    const { xs, ys } = this;
    if (xs.length === 0 || xs.length !== ys.length) this.needs(xs.length > ys.length ? 'yarray' : 'xarray');
    return interpolate(xs, ys, x);
  }
}
