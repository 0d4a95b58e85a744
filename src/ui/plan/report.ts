import { endOf } from '../../core/studies/plan/plan';
import { withEnds } from '../../core/model/state';
import type { FlowResult, MovedLimit } from '../../core/evaluation/limits/report';
import type { DrawingChoices } from '../../state/drawing';
import { withFlows } from '../../state/work';
import type { Work } from '../../state/work';
import { plain } from '../../words/common/numbers';
import { describeCrossedTies } from '../../words/crossed-ties';
import { describeChecks, notChecked } from '../../words/plan';
import { describeOutageChange } from '../../words/reliability';
import { describeMovedLimit } from '../../words/results';
import { describeDevices } from '../../words/rules';
import { tag } from '../export/svg';
import { aboutLabel, scenarioLabel } from '../kit/bundled';
import { text as phaseText } from '../phases/text';
import { numberList } from '../solve/controls/lists';
import { measureOf } from '../solve/measure';
import { objectiveText } from '../solve/result/before-after';
import { text as solve } from '../solve/full-text';
import { feederSection } from './feeder-table';
import { reportFigures } from './figures';
import { cautions, each, reportPage, section, words } from './markup';
import { claimsOf, drawnLoadings, figuresOf, installNote, linesOf, savingNote } from './sheet';
import type { SwitchingSheet } from './sheet';
import { text } from './text';

const MOST_MOVED_LIMITS = 10;

function summary(sheet: SwitchingSheet): string {
  const figures = figuresOf(sheet).map(({ label, value, note }) =>
    tag('div', {}, words('span', label) + words('strong', value) + words('span', note)),
  );
  const outages = describeOutageChange(sheet.outages ?? { status: 'unfinished' });
  return (
    tag('div', { class: 'figures' }, figures.join('')) + each('p', [savingNote(sheet), outages.join(' ')])
  );
}

function steps(sheet: SwitchingSheet): string {
  const head = tag('tr', {}, each('th', text.columns(sheet.plan.start.scenarios.length)));
  const rows = linesOf(sheet).map(({ action, cells, tone }, k) =>
    tag('tr', { class: tone }, each('td', [String(k), action, ...cells])),
  );
  return tag('table', { class: 'steps' }, tag('thead', {}, head) + tag('tbody', {}, rows.join('\n')));
}

/** The flows that the report draws: before the first step, and after the last. */
export function endFlows(sheet: SwitchingSheet): Work<FlowResult>[] {
  const { source, bare, target, plan } = sheet;
  const [{ scenario, step }] = drawnLoadings(sheet);
  const cases = [bare?.case ?? source, source];
  return [plan.start, endOf(plan)].map((state, k) =>
    withFlows(
      cases[k],
      [{ ...target, open: withEnds(state), scenarios: [scenario], step, steps: undefined }],
      ([flow]) => flow,
    ),
  );
}

function movedText(moved: readonly MovedLimit[]): string {
  const listed = moved.slice(0, MOST_MOVED_LIMITS).map(describeMovedLimit).join('; ');
  const rest = moved.length - MOST_MOVED_LIMITS;
  return rest > 0 ? `${listed}. ${solve.andMore(rest)}` : listed;
}

function basis({ source, target, plan }: SwitchingSheet): string {
  const { options, result } = target.found ?? {};
  const objectiveKw = (target.row ?? result)?.objectiveKw ?? null;
  const moved = result?.movedLimits ?? [];
  const loads = source.buses.filter((bus) => !bus.source);
  const facts: [string, string | undefined][] = [
    [text.network, text.size(source.buses.length, source.branches.length)],
    [text.description, aboutLabel(source.description)],
    [text.credit, aboutLabel(source.credit)],
    [text.scenarios, plan.start.scenarios.map(({ name }) => scenarioLabel(name)).join(', ')],
    [text.weights, options?.weights && numberList(options.weights)],
    [text.voltageLimits, text.limitRanges(loads.map(({ vMinPu, vMaxPu }) => [vMinPu, vMaxPu]))],
    [solve.method, options && solve.way(options, solve.methods[options.method])],
    [text.problem, options && solve.problem(options)],
    [
      text.objective,
      options &&
        result &&
        `${measureOf(options).name}: ${objectiveText({ options, result: { ...result, objectiveKw } })}`,
    ],
    [solve.devices.title, options && describeDevices(options)],
    [
      solve.devices.outputOf(target.scenarios),
      options?.generatorOutput && numberList(options.generatorOutput),
    ],
    [text.locked, target.lock?.join(', ')],
    [solve.limitRule, target.limits === 'no-worse' ? solve.noWorseHint : undefined],
    [solve.movedLimits(moved.length), movedText(moved)],
    [phaseText.controls, target.controls && phaseText.controlNotes[target.controls]],
    [phaseText.loads, plan.checked ? undefined : target.controls && phaseText.loadsAt(target.step)],
    [solve.mostSwitchings, options?.maxSwitchings?.toString()],
    [solve.timeLimit, options?.timeLimitSeconds ? solve.seconds(plain(options.timeLimitSeconds)) : undefined],
    [text.openToday, withEnds(plan.start).join(', ') || solve.none],
    [text.openAfter, withEnds(endOf(plan)).join(', ') || solve.none],
  ];
  return tag(
    'dl',
    {},
    facts.map(([label, value]) => (value ? words('dt', label) + words('dd', value) : '')).join(''),
  );
}

/** One HTML file that needs nothing else, and has no script. */
export function reportHtml(
  sheet: SwitchingSheet,
  flows: readonly FlowResult[],
  choices: DrawingChoices,
  date: Date,
): string {
  const title = text.reportTitle(sheet.source.name);
  const body = [
    words('h1', title),
    words('p', text.madeOn(date)),
    summary(sheet),
    section(
      text.steps,
      cautions(describeCrossedTies(sheet.source, sheet.target.open)) +
        (sheet.bare ? words('p', installNote(sheet)) : '') +
        steps(sheet),
    ),
    section(
      text.proofs,
      tag(
        'ul',
        {},
        each('li', [...claimsOf(sheet.target), ...describeChecks(sheet.plan), notChecked(sheet.plan)]),
      ),
    ),
    feederSection(sheet, flows),
    section(text.basis, basis(sheet)),
    section(text.beforeAfter, reportFigures(sheet, flows, choices)),
  ];
  return reportPage(title, body);
}
