import type { Case } from '../../../core/model/case';
import type { CutView, Iteration, Lecture, SwitchCutView } from '../../../core/studies/teach/record';
import type { Phase } from '../../../state/lecture';

/** One step of a lecture, which is all that the screen is drawn from. */
export interface Moment {
  readonly source: Case;
  readonly lecture: Lecture;
  readonly now: Iteration;
  readonly phase: Phase;
}

/** What the viewer is looking into. It starts afresh at every step, so that a step always looks the same. */
export interface Focus {
  /** The branches of the cycle or section pointed at. */
  readonly lit: readonly string[];
  /** The branch whose coefficient, or whose section's cut, is opened. */
  readonly branch: string | null;
  readonly scenario: number;
  /** Where there is room for one picture only. Unless asked, the limits show the landscape. */
  readonly picture?: 'feeder' | 'landscape';
  readonly multiplier: 'lambda' | 'mu';
}

export const NO_FOCUS: Focus = { lit: [], branch: null, scenario: 0, multiplier: 'lambda' };

export interface PanelProps {
  readonly moment: Moment;
  readonly focus: Focus;
  readonly onFocus: (change: Partial<Focus>) => void;
}

export type CutTerm = SwitchCutView['terms'][number];

/** The terms that do not round to 0.00 kW. */
export function termsOf(cut: SwitchCutView): CutTerm[] {
  return cut.terms.filter(({ slopeKw }) => Math.abs(slopeKw) >= 0.005);
}

export function largestFirst(terms: readonly CutTerm[]): CutTerm[] {
  return terms.toSorted((a, b) => Math.abs(b.slopeKw) - Math.abs(a.slopeKw));
}

/** What the cut gains when this one switch is moved from where the cut was taken. */
export function flipKw({ closed, slopeKw }: CutTerm): number {
  return closed ? -slopeKw : slopeKw;
}

export function cutValueKw(cut: SwitchCutView, open: readonly string[]): number {
  const moved = cut.terms.filter(({ branch, closed }) => closed === open.includes(branch));
  return moved.reduce((sum, term) => sum + flipKw(term), cut.lossKw);
}

/** This iteration's cuts of one type that concern the scenario in focus. */
export function cutsOf<Type extends CutView['type']>(
  { lecture, now }: Moment,
  { scenario }: Focus,
  type: Type,
): Extract<CutView, { type: Type }>[] {
  const name = lecture.scenarios[scenario];
  return now.cuts.filter(
    (cut): cut is Extract<CutView, { type: Type }> =>
      cut.type === type && (cut.type === 'exclusion' || (cut.scenario ?? name) === name),
  );
}

export function openedTerm(cut: SwitchCutView, { branch }: Focus): CutTerm {
  return cut.terms.find((term) => term.branch === branch) ?? largestFirst(cut.terms)[0];
}

/** The section of the branch in focus, or else the feeding section that loses most; −1 if there is none. */
export function openedSection(moment: Moment, focus: Focus): number {
  const asked = moment.lecture.sections.findIndex(({ branches }) =>
    branches.some((id) => id === focus.branch),
  );
  if (asked >= 0) return asked;
  return (
    cutsOf(moment, focus, 'section')
      .toSorted((a, b) => b.at.lpKw - a.at.lpKw)
      .at(0)?.section ?? -1
  );
}

/** LS is known only once the slave has priced the topology. */
export function upperKwAt({ lecture, now, phase }: Moment): number | null {
  return phase === 'master' ? (lecture.iterations[now.number - 2]?.upperKw ?? null) : now.upperKw;
}

export function bestSoFar({ lecture, now }: Moment): Iteration | undefined {
  const feasible = lecture.iterations.slice(0, now.number).filter((each) => each.feasible);
  return feasible.toSorted((a, b) => (a.lossKw ?? Infinity) - (b.lossKw ?? Infinity)).at(0);
}
