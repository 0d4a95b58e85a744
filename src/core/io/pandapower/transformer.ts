import type { Branch, Bus } from '../../model/case';
import type { ForeignDraft } from '../common/foreign-draft';
import type { FrameRow } from './frames';

const RADIANS = Math.PI / 180;

export interface Windings {
  readonly kv: { hv: number; lv: number };
  degrees: number;
  /** A tap is off neutral, but has no changer to act through. */
  idleTap: boolean;
}

/** The windings' voltages and the phase shift at today's tap positions. */
export function windingsOf(row: FrameRow, draft: ForeignDraft): Windings {
  const kv = { hv: row.positive('vn_hv_kv'), lv: row.positive('vn_lv_kv') };
  const windings = { kv, degrees: row.number('shift_degree', 0), idleTap: false };
  checkCharacteristic(row, draft);
  if (['resistance', 'reactance'].some((part) => row.number(`leakage_${part}_ratio_hv`, 0.5) !== 0.5)) {
    draft.unsupported('uneven-leakage', row.label);
  }
  for (const tap of ['tap', 'tap2']) applyTap(row, tap, windings, row.cell(`${tap}_side`));
  return windings;
}

export function checkCharacteristic(row: FrameRow, draft: ForeignDraft): void {
  if (row.flag('tap_dependency_table', false) || row.flag('tap_dependent_impedance', false)) {
    draft.unsupported('characteristic', row.label);
  }
}

/** A tap `atStar` gives the same ratio from the winding's other end, which changes where the impedance is referred. */
export function applyTap(
  row: FrameRow,
  tap: string,
  windings: Windings,
  side: unknown,
  atStar: boolean = false,
): void {
  const steps = row.number(`${tap}_pos`, NaN) - row.number(`${tap}_neutral`, NaN);
  if (!steps) return;
  // Version 3 names the kind of changer, where version 2 has a flag.
  const older = row.flag(`${tap}_phase_shifter`, false) ? 'Ideal' : 'Ratio';
  const kind = row.has(`${tap}_changer_type`) ? row.cell(`${tap}_changer_type`) : older;
  if ((side !== 'hv' && side !== 'lv') || (kind !== 'Ideal' && kind !== 'Ratio' && kind !== 'Symmetrical')) {
    windings.idleTap = true;
    return;
  }
  // pandapower finds no ratio for a tap at the star point that lacks either of its steps.
  if (atStar && ['percent', 'degree'].some((unit) => row.cell(`${tap}_step_${unit}`) === undefined)) {
    windings.idleTap = true;
    return;
  }
  const sign = side === 'hv' ? 1 : -1;
  const change = (steps * row.number(`${tap}_step_percent`, 0)) / 100;
  const stepDegrees = row.number(`${tap}_step_degree`, 0);
  if (kind === 'Ideal') {
    windings.degrees += sign * (stepDegrees ? steps * stepDegrees : (2 * Math.asin(change / 2)) / RADIANS);
    return;
  }
  const [re, im] = [1 + change * Math.cos(stepDegrees * RADIANS), change * Math.sin(stepDegrees * RADIANS)];
  if (atStar) windings.kv[side === 'hv' ? 'lv' : 'hv'] /= Math.hypot(re, im);
  else windings.kv[side] *= Math.hypot(re, im);
  windings.degrees += (sign * Math.atan(im / re)) / RADIANS;
}

/** A transformer's series and magnetising values, in per unit of `mva`. */
interface Plate {
  readonly mva: number;
  readonly r: number;
  readonly x: number;
  readonly g: number;
  readonly b: number;
}

export function shortCircuitOf(row: FrameRow, whole: string, resistive: string): Pick<Plate, 'r' | 'x'> {
  const [z, r] = [row.positive(whole) / 100, row.number(resistive) / 100];
  if (r < 0 || r > z) row.fault(resistive, { code: 'resistive-part' });
  return { r, x: Math.sqrt(z * z - r * r) };
}

export function noLoadOf(row: FrameRow, mva: number): Pick<Plate, 'g' | 'b'> {
  const g = row.number('pfe_kw', 0) / 1000 / mva;
  return { g, b: -Math.sqrt(Math.max(0, (row.number('i0_percent', 0) / 100) ** 2 - g * g)) };
}

type PiSection = Pick<Branch, 'rOhm' | 'xOhm' | 'gUs' | 'bUs' | 'tap'>;

/** The π section, at the low-voltage side, that equals pandapower's T model unless `pi` asks for its π model. */
export function sectionOf(
  { mva, r, x, g, b }: Plate,
  { kv }: Windings,
  hv: Bus,
  lv: Bus,
  pi: boolean,
): PiSection {
  const baseOhm = kv.lv ** 2 / mva;
  // Star to delta: with k = 1 + z·y / 4, the series part is z·k and the shunt part is y / k.
  const [re, im] = pi ? [1, 0] : [1 + (r * g - x * b) / 4, (r * b + x * g) / 4];
  const microsiemens = 1e6 / baseOhm / (re * re + im * im);
  return {
    // Iron loss without copper loss leaves a trace of negative resistance, which a case cannot hold.
    rOhm: Math.max(0, r * re - x * im) * baseOhm,
    xOhm: (x * re + r * im) * baseOhm,
    gUs: (g * re + b * im) * microsiemens,
    bUs: (b * re - g * im) * microsiemens,
    tap: kv.hv / kv.lv / (hv.kv / lv.kv),
  };
}
