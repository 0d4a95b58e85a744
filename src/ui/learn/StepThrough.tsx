import { useEffect, useMemo } from 'react';
import type { JSX } from 'react';
import { BASE_SCENARIO, scenarioNames, todayOpen } from '../../core/model/case';
import type { Case, Topology } from '../../core/model/case';
import { teachOptions } from '../../core/studies/course/options';
import { TAUGHT_METHODS, TEACHING_LIMITS } from '../../core/studies/teach/record';
import type { TeachOptions } from '../../core/studies/teach/record';
import { isTeachable } from '../../core/studies/teach/teachable';
import { titleOf, useCases } from '../../state/cases';
import { useSetWork } from '../../state/coursework';
import type { WorkInForce } from '../../state/coursework';
import {
  loadLecture,
  openStepThrough,
  showStepView,
  STEP_VIEWS,
  useLecture,
  USUAL_CASES,
} from '../../state/lecture';
import type { Teaching } from '../../state/lecture';
import { useWorkspace } from '../../state/workspace';
import { pu } from '../../words/common/numbers';
import { TreeStepper } from './tree/TreeStepper';
import { Stepper } from './stepper/Stepper';
import { scenarioLabel } from '../kit/bundled';
import { text as phaseText } from '../phases/text';
import { parseOpen } from './common/parse-open';
import { text } from './common/text';

/** In the list of cases, these stand beside the bundled cases' names. */
const OPEN_CASE = '';
const GIVEN_CASE = '*';

function choose(taught: Case | string, origin: Teaching['origin']): void {
  const { method, multiCut } = useLecture.getState().options;
  useLecture.setState({ origin });
  void loadLecture(taught, { method, multiCut });
}

function change(options: Partial<TeachOptions>): void {
  const { bundled, case: source, origin, options: before } = useLecture.getState();
  const taught = bundled ?? source;
  // Scenarios and a start belong to the case, which must then stay when the view changes.
  if (origin === 'usual' && !options.method) useLecture.setState({ origin: 'chosen' });
  if (taught)
    void loadLecture(taught, { ...before, picks: undefined, mostIterations: undefined, ...options });
}

function Start({ source, start }: { readonly source: Case; readonly start?: Topology }): JSX.Element {
  const written = start?.join(', ') ?? '';
  function commit(typed: string): void {
    const open = parseOpen(source, typed);
    if ((open?.join(', ') ?? '') !== written) change({ start: open });
  }
  return (
    <label className="field">
      <span>{text.setup.start}</span>
      <input
        ref={(input) => {
          if (input && input !== document.activeElement) input.value = written;
        }}
        placeholder={text.setup.today(todayOpen(source).join(', '))}
        onBlur={(event) => commit(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && commit(event.currentTarget.value)}
      />
    </label>
  );
}

function Scenarios({
  source,
  chosen,
}: {
  readonly source: Case;
  readonly chosen: readonly string[];
}): JSX.Element {
  const names = scenarioNames(source);
  return (
    <div className="field" role="group" aria-label={text.setup.scenarios(TEACHING_LIMITS.scenarios)}>
      <span>{text.setup.scenarios(TEACHING_LIMITS.scenarios)}</span>
      <div className="learn-scenarios">
        {names.map((name) => {
          const on = chosen.includes(name);
          return (
            <label key={name}>
              <input
                type="checkbox"
                checked={on}
                disabled={chosen.length === (on ? 1 : TEACHING_LIMITS.scenarios)}
                onChange={() =>
                  change({ scenarios: names.filter((each) => (each === name ? !on : chosen.includes(each))) })
                }
              />
              {scenarioLabel(name, source)}
            </label>
          );
        })}
      </div>
    </div>
  );
}

function CaseChoice(): JSX.Element {
  const { case: source, bundled, origin } = useLecture();
  const open = useWorkspace((state) => state.draft.case);
  const entries = useCases((state) => state.entries);
  const canTeachOpen = useMemo(() => isTeachable(open), [open]);
  const value = bundled ?? (origin === 'chosen' ? GIVEN_CASE : OPEN_CASE);
  const refusal = open.circuit ? phaseText.noLesson : text.setup.cannotTeach;
  return (
    <label className="field">
      <span>{text.setup.case}</span>
      <select
        value={value}
        onChange={({ target }) =>
          target.value === OPEN_CASE ? choose(open, 'open') : choose(target.value, 'chosen')
        }
      >
        {value === GIVEN_CASE && <option value={GIVEN_CASE}>{source?.name}</option>}
        <option value={OPEN_CASE} disabled={!canTeachOpen}>
          {(canTeachOpen ? text.setup.openCase : refusal)(open.name)}
        </option>
        {entries
          .filter((entry) => entry.teachable)
          .map((entry) => (
            <option key={entry.key} value={entry.key}>
              {titleOf(entry)}
            </option>
          ))}
      </select>
    </label>
  );
}

function ViewChoice(): JSX.Element {
  const view = useLecture((state) => state.view);
  return (
    <div className="field">
      <span aria-hidden="true">{text.setup.view}</span>
      <div className="segmented" role="group" aria-label={text.setup.view}>
        {STEP_VIEWS.map((each) => (
          <button key={each} type="button" aria-pressed={each === view} onClick={() => showStepView(each)}>
            {text.setup.views[each]}
          </button>
        ))}
      </div>
    </div>
  );
}

/** The choices that a lecturer has made, which a student cannot change. */
function SetChoices({ work }: { readonly work: WorkInForce }): JSX.Element {
  const { method, scenarios = [], start, multiCut, vMinPu } = teachOptions(work.settings);
  const said = [
    work.task === 'step' && `${text.setup.method} ${text.setup.methods[method]}.`,
    scenarios.length > 0 &&
      text.setup.setScenarios(scenarios.map((name) => scenarioLabel(name, work.case)).join(' + ')),
    multiCut && scenarios.length > 1 && `${text.setup.cuts}: ${text.setup.cutEach.toLowerCase()}.`,
    start && `${text.setup.start}: ${start.join(', ')}.`,
    vMinPu !== undefined && text.setup.setLimit(pu(vMinPu, 3)),
  ].filter(Boolean);
  return <>{said.length > 0 && <p className="learn-note">{said.join(' ')}</p>}</>;
}

function Setup(): JSX.Element {
  const { case: source, options, view } = useLecture();
  const { method, scenarios = [BASE_SCENARIO], vMinPu } = options;
  const isTextbook = view === 'textbook';
  return (
    <fieldset className="learn-setup">
      <ViewChoice />
      <CaseChoice />
      {isTextbook && (
        <label className="field">
          <span>{text.setup.method}</span>
          <select
            value={method}
            onChange={(event) =>
              change({ method: TAUGHT_METHODS[event.target.selectedIndex], multiCut: undefined })
            }
          >
            {TAUGHT_METHODS.map((name) => (
              <option key={name} value={name}>
                {text.setup.methods[name]}
              </option>
            ))}
          </select>
        </label>
      )}
      {source && <Scenarios source={source} chosen={scenarios} />}
      {source && <Start source={source} start={options.start} />}
      {isTextbook && method === 'classic' && scenarios.length > 1 && (
        <label className="field">
          <span>{text.setup.cuts}</span>
          <select
            value={options.multiCut ? 'each' : 'one'}
            onChange={(event) => change({ multiCut: event.target.value === 'each' })}
          >
            <option value="one">{text.setup.oneCut}</option>
            <option value="each">{text.setup.cutEach}</option>
          </select>
        </label>
      )}
      {vMinPu !== undefined && (
        <button type="button" className="button" onClick={() => change({ vMinPu: undefined })}>
          {text.setup.dropLimit(pu(vMinPu, 2))}
        </button>
      )}
      {isTextbook && method === 'benders' && <p className="learn-note">{text.setup.textbook}</p>}
    </fieldset>
  );
}

/** Teaches the set work's case, or else keeps up with the open one, which may have been edited or replaced. */
function keepCase(open: Case, work: WorkInForce | null): void {
  const { case: source, bundled, origin, view } = useLecture.getState();
  if (work) {
    const wanted = work.task === 'tree' ? 'tree' : 'textbook';
    if (source !== work.case || view !== wanted)
      openStepThrough(work.case, teachOptions(work.settings), wanted);
  } else if (origin === 'open' && source !== open && isTeachable(open)) choose(open, 'open');
  else if (origin === 'open' ? source !== open : origin === 'usual' && bundled === null)
    choose(USUAL_CASES[view], 'usual');
}

/** The stepping screen, on a case and options of the viewer's choice or of the set work's. */
export function StepThrough(): JSX.Element {
  const open = useWorkspace((state) => state.draft.case);
  const view = useLecture((state) => state.view);
  const inForce = useSetWork();
  const work = inForce?.task === 'step' || inForce?.task === 'tree' ? inForce : null;
  useEffect(() => keepCase(open, work), [open, work]);
  return (
    <div className="learn-through">
      {work ? <SetChoices work={work} /> : <Setup />}
      {view === 'tree' ? <TreeStepper /> : <Stepper />}
    </div>
  );
}
