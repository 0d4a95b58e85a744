/** The matrices of a metre of line, from where its conductors lie. All lengths are in metres. */
import type { LineCode } from '../../../model/circuit';
import { plus } from '../../../model/complex';
import type { Complex } from '../../../model/complex';
import { earthImpedance, MU_0, ownResistance } from './earth';
import type { Earth } from './earth';
import { eliminate, inverted, matrixOf, orderOf, partOf } from './matrix';

/** 2πε₀ in nanofarads a metre, to OpenDSS's digits. */
const TWO_PI_EPSILON = 2 * Math.PI * 8.854e-3;

/** A cable's concentric neutral or tape shield, which is grounded, and the insulation inside it. */
export interface Screen {
  readonly radius: number;
  readonly gmr: number;
  readonly ohm: number;
  /** Absent for a tape. */
  readonly strands?: number;
  readonly permittivity: number;
  /** The insulation's outer radius over its inner. */
  readonly insulationRatio: number;
}

export interface Conductor {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly capacitiveRadius: number;
  readonly gmr: number;
  readonly acOhm: number;
  readonly dcOhm: number;
  readonly screen?: Screen;
}

/** A path for current: a conductor's core, or its screen. */
interface CurrentPath {
  readonly core: Conductor;
  readonly screen?: Screen;
}

/** The first `kept` conductors stay, and the rest are held at ground. Null where they cannot lie so. */
export function lineConstants(
  conductors: readonly Conductor[],
  phases: number,
  kept: number,
  earth: Earth,
): LineCode | null {
  const screened = conductors.slice(0, phases).filter((core) => core.screen);
  const overlap = conductors.some((a, i) =>
    conductors.slice(0, i).some((b) => apart(a, b) < a.radius + b.radius),
  );
  if (overlap) return null;
  const paths: CurrentPath[] = [
    ...conductors.map((core) => ({ core })),
    ...screened.map((core) => ({ core, screen: core.screen })),
  ];
  let z = matrixOf(paths.length, (i, j) => impedance(paths[Math.max(i, j)], paths[Math.min(i, j)], earth));
  while (orderOf(z) > kept) z = eliminate(z, orderOf(z) - 1);
  const c = screened.length > 0 ? cableCapacitance(conductors, phases) : overheadCapacitance(conductors);
  if (!c) return null;
  return {
    rOhm: partOf(z, 0),
    xOhm: partOf(z, 1),
    cNf: matrixOf(kept, (i, j) => c[i * conductors.length + j]),
  };
}

function apart(a: Conductor, b: Conductor): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Where only one of the two is a screen, it is `a`. */
function impedance(a: CurrentPath, b: CurrentPath, earth: Earth): Complex {
  const { core, screen } = a;
  const ohm = a === b ? (screen?.ohm ?? ownResistance(earth, core.acOhm, core.dcOhm)) : 0;
  return plus(
    [ohm, -earth.hz * MU_0 * Math.log(meanDistance(a, b))],
    earthImpedance(earth, Math.abs(core.y) + Math.abs(b.core.y), core.x - b.core.x),
  );
}

function meanDistance(a: CurrentPath, b: CurrentPath): number {
  const { core, screen } = a;
  if (a === b) return (screen ?? core).gmr;
  if (screen && core === b.core) return screen.radius;
  const distance = apart(core, b.core);
  if (!screen?.strands || b.screen) return distance;
  return distance * (1 - (screen.radius / distance) ** screen.strands) ** (1 / screen.strands);
}

function overheadCapacitance(conductors: readonly Conductor[]): number[] | null {
  if (conductors.some(({ y }) => y <= 0)) return null;
  const potentials = matrixOf(conductors.length, (i, j): Complex => {
    const [a, b] = [conductors[i], conductors[j]];
    const toImage = Math.hypot(a.x - b.x, a.y + b.y);
    return [Math.log(toImage / (i === j ? a.capacitiveRadius : apart(a, b))) / TWO_PI_EPSILON, 0];
  });
  const capacitances = inverted(potentials);
  return capacitances && partOf(capacitances, 0);
}

/** Each core's field ends at its own screen. */
function cableCapacitance(conductors: readonly Conductor[], phases: number): number[] {
  return matrixOf(conductors.length, (i, j) => {
    const { screen } = conductors[i];
    return screen && i === j && i < phases
      ? (TWO_PI_EPSILON * screen.permittivity) / Math.log(screen.insulationRatio)
      : 0;
  });
}
