/** Lines, and the codes that they share. */
import type { CircuitLine, LineCode } from '../../../model/circuit';
import { DssGeometry } from '../classes/geometry';
import { lineMatrices } from '../classes/line';
import type { DssLine } from '../classes/line';
import type { Writable } from '../classes/load';
import { inverted, joined } from '../classes/matrix';
import type { DssScope } from '../classes/object';

const DEFAULTS = { faultRate: 0.1, permanentPercent: 20 };

export class LineBuilder {
  readonly codes: LineCode[] = [];
  private readonly scope: DssScope;
  /** Most lines share the very object that they are made of, which is quicker to look up than its values. */
  private readonly byMakeup = new Map<object, number[]>();
  private readonly byValues = new Map<string, number>();

  constructor(scope: DssScope) {
    this.scope = scope;
  }

  build(line: DssLine): Writable<CircuitLine> {
    const inMetres = line.geometry ?? line.spacing;
    const length = inMetres ? line.length * (line.metres || 1) : line.length / line.unitsPerCode;
    const built: Writable<CircuitLine> = {
      id: line.id,
      from: line.terminal(0),
      to: line.terminal(1),
      code: this.codeOf(line),
      length,
    };
    // A switch's length is only a factor of its impedance.
    if (line.statedMetres && !line.isSwitch) built.km = (line.length * line.statedMetres) / 1000;
    if (!line.enabled) built.disabled = true;
    const [atFrom, atTo] = [line.isOpenAt(0), line.isOpenAt(1)];
    if (atFrom || atTo) built.openAt = atFrom ? (atTo ? 'both' : 'from') : 'to';
    const bits = (atFrom ? 0 : line.openBits(0)) | (atTo ? 0 : line.openBits(1));
    const open = bits ? built.from.nodes.flatMap((_, k) => ((bits >> k) & 1 ? [k] : [])) : [];
    if (open.length > 0) built.openConductors = open;
    if (line.faultRate !== undefined || line.permanentPercent !== undefined) {
      const { faultRate = DEFAULTS.faultRate, permanentPercent = DEFAULTS.permanentPercent } = line;
      built.failuresPerYear = (faultRate * permanentPercent * line.length) / 100;
    }
    if (line.repairH !== undefined) built.repairH = line.repairH;
    return built;
  }

  private codeOf(line: DssLine): number {
    const { geometry, spacing, phases, baseHz, earthModel } = line;
    if (spacing) {
      if (Math.min(spacing.phases, spacing.count) !== phases)
        line.refuse({ code: 'dss-phases-fixed', phases: spacing.phases });
      const key = [spacing.id, earthModel, line.rho, ...line.wires.map((wire) => wire?.id)].join(' ');
      return this.keep(line, key, () =>
        new DssGeometry(line.id, line.place, this.scope)
          .arrange(spacing, line.wires, line.rho)
          .code(earthModel),
      );
    }
    const makeup = geometry ?? line.makeup();
    const isShared = geometry !== undefined || baseHz === this.scope.frequencyHz;
    const known = isShared ? this.byMakeup.get(makeup) : undefined;
    if (known?.[phases] !== undefined) return known[phases];
    const code = geometry ? geometry.code(earthModel) : this.fromValues(line);
    if (code.rOhm.length !== phases ** 2) line.refuse({ code: 'dss-bad-matrix', order: phases });
    const place = this.keep(line, JSON.stringify(code), () => code);
    if (isShared) this.byMakeup.set(makeup, Object.assign(known ?? [], { [phases]: place }));
    return place;
  }

  /** Away from its base frequency, a line's reactance scales and the earth's share of its impedance shifts. */
  private fromValues(line: DssLine): LineCode {
    const { baseHz, earth } = line;
    const makeup = line.makeup();
    const { r, x, cHz } = 'r1' in makeup ? lineMatrices(makeup, line.phases, baseHz) : makeup;
    const ratio = this.scope.frequencyHz / baseHz;
    const shift = (0.5 * earth.xg * Math.log(ratio)) / Math.log(658.5 * Math.sqrt(earth.rho / baseHz));
    return {
      rOhm: r.map((each) => each + earth.rg * (ratio - 1)),
      xOhm: x.map((each) => (each - shift) * ratio),
      cNf: cHz.map((each) => Number((each / baseHz).toPrecision(15))),
    };
  }

  private keep(line: DssLine, key: string, make: () => LineCode): number {
    const known = this.byValues.get(key);
    if (known !== undefined) return known;
    const code = make();
    if (!code.cNf.every(Number.isFinite) || !inverted(joined(code.rOhm, code.xOhm)))
      line.refuse({ code: 'dss-impossible', what: line.geometry || line.spacing ? 'geometry' : 'impedance' });
    this.byValues.set(key, this.codes.length);
    return this.codes.push(code) - 1;
  }
}
