import type {
  CutView,
  SectionCutView,
  SwitchCutView,
  TaughtMethod,
} from '../../../core/studies/teach/record';
import type { Working } from '../../../core/methods/switches/working';
import { flipKw, termsOf } from './moment';
import type { CutTerm } from './moment';
import { texId, texNumber } from '../common/Tex';

const tex = String.raw;
const KW = tex`\ \text{kW}`;

export const CUT_FORMS: Record<TaughtMethod, string> = {
  classic: tex`\alpha \ge W + \sum_{x^*_e = 0} g_e\, x_e + \sum_{x^*_e = 1} h_e\,(1 - x_e)`,
  ferreira: tex`\alpha \ge W + \sum_e c_e\,(x_e - x^*_e)`,
  benders: tex`L_p \ge f_P P + f_Q Q + f_v w + f_0\, y`,
};

export function x(branch: string): string {
  return `x_{${texId(branch)}}`;
}

export function cycleTex(cycle: readonly string[]): string {
  return tex`${cycle.map(x).join(' + ')} \le ${cycle.length - 1}`;
}

function signed(value: number, decimals: number = 2): string {
  return `${value < 0 ? '-' : '+'} ${texNumber(Math.abs(value), decimals)}`;
}

/** Five significant digits, so that the arithmetic can be followed on a calculator. */
function factor(value: number): string {
  let decimals = value === 0 ? 0 : Math.min(9, Math.max(0, 4 - Math.floor(Math.log10(Math.abs(value)))));
  while (decimals > 0 && value.toFixed(decimals).endsWith('0')) decimals--;
  return value < 0 ? `(${texNumber(value, decimals)})` : texNumber(value, decimals);
}

/** The coefficient as the method writes it: c, or else g or h. */
export function coefficientKw(method: TaughtMethod, term: CutTerm): number {
  return method === 'ferreira' ? term.slopeKw : flipKw(term);
}

export function termTex(method: TaughtMethod, term: CutTerm): string {
  const column = x(term.branch);
  const moved = method === 'ferreira' ? `{(${column} - 1)}` : `{(1 - ${column})}`;
  return tex`{} ${signed(coefficientKw(method, term))}\,${term.closed ? moved : column}`;
}

export function cutHeadTex({ scenario, lossKw }: SwitchCutView): string {
  return tex`\alpha${scenario === null ? '' : `_{${texId(scenario)}}`} \ge ${texNumber(lossKw)}`;
}

export function tangentTex({ fP, fQ, fvKw, constantKw }: SectionCutView): string {
  return tex`L_p \ge ${texNumber(fP, 5)}\,P ${signed(fQ, 5)}\,Q ${signed(fvKw)}\,w ${signed(constantKw)}\,y`;
}

export function cutTex(method: TaughtMethod, cut: CutView): string {
  if (cut.type === 'exclusion') return tex`${cut.open.map(x).join(' + ') || '0'} \ge 1`;
  if (cut.type === 'section') return tangentTex(cut);
  return [cutHeadTex(cut), ...termsOf(cut).map((term) => termTex(method, term))].join(' ');
}

/** The tangent's value at its own point, which is the section's true loss there. */
export function touchTex(cut: SectionCutView): string {
  const { fP, fQ, fvKw, constantKw, at } = cut;
  const sum = [product(fP, at.pKw), product(fQ, at.qKvar), product(fvKw, at.v), factor(constantKw)];
  return `${sum.join(' + ')} = ${texNumber(tangentKw(cut, at.pKw, at))}${KW}`;
}

export function tangentKw(cut: SectionCutView, pKw: number, { qKvar, v }: SectionCutView['at']): number {
  return cut.fP * pKw + cut.fQ * qKvar + cut.fvKw * v + cut.constantKw;
}

function product(a: number, b: number): string {
  return tex`${factor(a)} \times ${factor(b)}`;
}

/** A coefficient in symbols, and then in numbers. */
export function workingTex(branch: string, w: Working): [symbols: string, numbers: string] {
  const e = texId(branch);
  if (w.form === 'ferreira') {
    const [k, m] = [texId(w.k), texId(w.m)];
    const parts = [
      product(w.lambdaK, w.pKm),
      product(w.lambdaM, w.pMk),
      product(w.muK, w.qKm),
      product(w.muM, w.qMk),
    ];
    return [
      tex`c_{${e}} = \lambda_{${k}} P_{${k},${m}} + \lambda_{${m}} P_{${m},${k}} + \mu_{${k}} Q_{${k},${m}} + \mu_{${m}} Q_{${m},${k}}`,
      `= ${parts.join(' + ')} = ${texNumber(w.valueKw)}${KW}`,
    ];
  }
  const [i, j] = [texId(w.i), texId(w.j)];
  if (w.form === 'closed') {
    const least = (nu: number, lo: number, hi: number): string =>
      tex`\min(${product(nu, lo)};\ ${product(nu, hi)})`;
    return [
      tex`h_{${e}} = \min(-\nu_e\, lo_{${i}};\ -\nu_e\, hi_{${i}}) + \min(\nu_{${j}}\, lo_{${j}};\ \nu_{${j}}\, hi_{${j}})`,
      `= ${least(-w.nuE, w.loI, w.hiI)} + ${least(w.nuJ, w.loJ, w.hiJ)} = ${texNumber(w.valueKw)}${KW}`,
    ];
  }
  const above = `(${factor(w.lambdaI)} - ${factor(w.lambdaJ)})^2 + (${factor(w.muI)} - ${factor(w.muJ)})^2`;
  const below = tex`4\,(${factor(w.r)}\,(1 + ${factor(w.lambdaJ)}) + ${product(w.x, w.muJ)})`;
  return [
    tex`g_{${e}} = -1000\, hi_{${i}}\, \frac{(\lambda_{${i}} - \lambda_{${j}})^2 + (\mu_{${i}} - \mu_{${j}})^2}{4\,(r\,(1 + \lambda_{${j}}) + x\,\mu_{${j}})}`,
    tex`= -1000 \times ${factor(w.hiI)} \times \frac{${above}}{${below}} = ${texNumber(w.valueKw)}${KW}`,
  ];
}
