/** The whole problem as a file for another solver. */
import { writeLpFile } from '../core/lp/file';
import { MOST_REPORTED_STEPS } from '../core/evaluation/steps/digest';
import type { Case } from '../core/model/case';
import type { SolveOptions } from '../core/run/options';
import { needsBalanced } from '../core/model/phases';
import { problemOf } from '../core/run/problem';
import type { Problem } from '../core/run/problem';
import { coneModel, coneWeights } from '../core/studies/cone/cone';

/** The problem has something that the cone model cannot hold. */
export class BeyondModelError extends RangeError {}

export type ModelOptions = Pick<
  SolveOptions,
  | 'scenarios'
  | 'weights'
  | 'vMinPu'
  | 'vMaxPu'
  | 'limits'
  | 'switchable'
  | 'lock'
  | 'maxSwitchings'
  | 'step'
  | 'steps'
>;

const LEGEND = [
  'Names hold the numbers of a branch E, a bus I and a scenario S, which are listed below.',
  'A direction D is f (the from bus feeds the to bus) or b (the reverse).',
  '  openE           1 if the branch is open',
  '  yED             1 if it feeds in that direction',
  '  PED_S, QED_S    the power that enters its series impedance',
  '  LED_S           its squared current',
  '  wED_S, uED_S    y times the squared voltage of the feeding bus, and of the fed bus',
  '  oEf_S, oEt_S    open times the squared voltage of the from bus, and of the to bus',
  '  atEW            1 if it is parted at W (from, to or both); only where that is a choice',
  '  oWEf_S, oWEt_S  there, atEW times those squared voltages',
  '  SpK_ED_S, SqK_ED_S  the power at the terminal that has the Kth rating',
  '  nED             the number of buses that it feeds; only where a ring could feed itself',
  '  vI_S            the squared voltage of the bus',
  '  PsI_S, QsI_S    what a source delivers',
];

function commentsOf(problem: Problem, baseKva: number): string[] {
  const { network, loadings } = problem;
  const weights = coneWeights(problem);
  const { name, buses, branches } = network.case;
  return [
    `Openpoint cone model, format 1, of the case ${JSON.stringify(name)}`,
    `The objective is the loss in kW, summed over the scenarios by weight. All else is per unit on ${baseKva} kVA.`,
    ...LEGEND,
    ...loadings.map(
      (loading, s) =>
        `scenario ${s + 1}: ${JSON.stringify(loading.name)}${weights[s] === 1 ? '' : `, weight ${weights[s]}`}`,
    ),
    ...buses.map(({ id }, i) => `bus ${i + 1}: ${JSON.stringify(id)}`),
    ...branches.map(({ id }, e) => `branch ${e + 1}: ${JSON.stringify(id)}`),
  ];
}

/** The cone model of a checked case, as the text of an LP file. */
export function modelText(source: Case, options: ModelOptions = {}): string {
  needsBalanced(source, 'model');
  const problem = problemOf(source, options);
  const steps = problem.loadings.filter(({ step }) => step !== undefined).length;
  if (steps > MOST_REPORTED_STEPS)
    throw new BeyondModelError(
      `The model has a copy of the network for each step, and ${steps} steps are too many. Choose at most ${MOST_REPORTED_STEPS}.`,
    );
  const [control] = problem.network.controls;
  if (control) {
    const bus = JSON.stringify(source.buses[control.bus].id);
    throw new BeyondModelError(
      `Reactive dispatch at bus ${bus} cannot be exported: the model holds fixed injections. Clear its q_min_kvar and q_max_kvar.`,
    );
  }
  if (problem.network.sites.length > 0 || problem.combination.kind !== 'sum')
    throw new BeyondModelError('Placement, and any objective but sum, cannot be exported.');
  const { baseKva, ...model } = coneModel(problem);
  return writeLpFile({ comments: commentsOf(problem, baseKva), ...model });
}
