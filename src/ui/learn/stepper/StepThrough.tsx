import { useEffect } from 'react';
import type { JSX } from 'react';
import { BASE_SCENARIO, scenarioNames, todayOpen } from '../../../core/model/case';
import type { Case, Topology } from '../../../core/model/case';
import { TAUGHT_METHODS, TEACHING_LIMITS } from '../../../core/studies/teach/record';
import type { TeachOptions } from '../../../core/studies/teach/record';
import { titleOf, useCases } from '../../../state/cases';
import { loadLecture, useLecture } from '../../../state/lecture';
import { useWorkspace } from '../../../state/workspace';
import { pu } from '../../../words/common/numbers';
import { Stepper } from './Stepper';
import { scenarioLabel } from '../../kit/bundled';
import { text as phaseText } from '../../phases/text';
import { text } from '../common/text';

function choose(taught: Case | string): void {
  const { method, multiCut } = useLecture.getState().options;
  void loadLecture(taught, { method, multiCut });
}

function change(options: Partial<TeachOptions>): void {
  const { bundled, case: source, options: before } = useLecture.getState();
  const taught = bundled ?? source;
  if (taught)
    void loadLecture(taught, { ...before, picks: undefined, mostIterations: undefined, ...options });
}

/** Ids may hold spaces, so spaces part only what is not an id as it stands. */
function parseOpen(source: Case, typed: string): Topology | undefined {
  const known = new Set(source.branches.map(({ id }) => id));
  const parts = typed.split(/[,;]/).map((part) => part.trim());
  const ids = parts.flatMap((part) => (known.has(part) ? [part] : part.split(/\s+/))).filter(Boolean);
  return ids.length > 0 ? ids : undefined;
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

function Setup(): JSX.Element {
  const { case: source, bundled, options } = useLecture();
  const open = useWorkspace((state) => state.draft.case);
  const entries = useCases((state) => state.entries);
  const { method, scenarios = [BASE_SCENARIO], vMinPu } = options;
  return (
    <div className="learn-setup">
      <label className="field">
        <span>{text.setup.case}</span>
        <select value={bundled ?? ''} onChange={(event) => choose(event.target.value || open)}>
          <option value="" disabled={open.circuit !== undefined}>
            {open.circuit ? phaseText.noLesson(open.name) : text.setup.openCase(open.name)}
          </option>
          {entries
            .filter((entry) => entry.bundled)
            .map((entry) => (
              <option key={entry.key} value={entry.key}>
                {titleOf(entry)}
              </option>
            ))}
        </select>
      </label>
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
      {source && <Scenarios source={source} chosen={scenarios} />}
      {source && <Start source={source} start={options.start} />}
      {method === 'classic' && scenarios.length > 1 && (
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
      {method === 'benders' && <p className="learn-note">{text.setup.textbook}</p>}
    </div>
  );
}

/** The stepping screen, on a case and options of the viewer's choice. */
export function StepThrough(): JSX.Element {
  const open = useWorkspace((state) => state.draft.case);
  const smallest = useCases((state) => state.entries.find((entry) => entry.bundled)?.key);
  useEffect(() => {
    const { case: source, bundled } = useLecture.getState();
    // The open case may have been edited or replaced since it was taught.
    if (bundled === null && source !== open) choose(source && !open.circuit ? open : (smallest ?? open));
  }, [open, smallest]);
  return (
    <div className="learn-through">
      <Setup />
      <Stepper />
    </div>
  );
}
