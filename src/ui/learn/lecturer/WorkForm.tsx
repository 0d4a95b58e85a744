import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { scenarioNames, todayOpen } from '../../../core/model/case';
import type { Case } from '../../../core/model/case';
import { LARGEST_SEED } from '../../../core/model/random';
import { SET_METHODS, TASK_KINDS, TASK_SETTINGS, WORK_LIMITS } from '../../../core/model/set-work';
import type { SetWork, TaskSettings } from '../../../core/model/set-work';
import { LESSON_NUMBERS } from '../../../core/studies/lessons/syllabus';
import { changeDraft, makeWork, useWorkDraft } from '../../../state/course/setting';
import type { WorkDraft } from '../../../state/course/setting';
import { caseOf, useJob } from '../../../state/taught';
import { useWorkspace } from '../../../state/workspace';
import { courseWords } from '../../../words/course';
import { scenarioLabel } from '../../kit/bundled';
import { FailureNotice } from '../../kit/FailureNotice';
import { NumberField } from '../../kit/NumberField';
import { TextField } from '../../kit/TextField';
import { parseOpen } from '../common/parse-open';
import { text as learnText } from '../common/text';
import { text } from '../course/text';
import { CaseChoice } from '../lessons/parts';
import { text as lessonText } from '../lessons/text';

interface TickProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

function Tick({ label, checked, onChange }: TickProps): ReactElement {
  return (
    <label className="lecturer-tick">
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}

function changeSettings(change: TaskSettings): void {
  changeDraft({ settings: { ...useWorkDraft.getState().settings, ...change } });
}

/** The open case may have changed since a scenario was ticked. */
function scenariosOf({ settings }: WorkDraft, source: Case): string[] {
  return scenarioNames(source).filter((name) => settings.scenarios?.includes(name));
}

function workOf(draft: WorkDraft, source: Case): SetWork {
  const { title, task, lessons, settings, start, varied, seed, percent, checked } = draft;
  return {
    title: (title.trim() || source.name).slice(0, WORK_LIMITS.letters),
    case: source,
    task,
    lessons,
    settings: { ...settings, scenarios: scenariosOf(draft, source), start: parseOpen(source, start) },
    spread: varied ? { seed, percent } : null,
    checked,
  };
}

function TaskChoice(): ReactElement {
  const { task, lessons, settings } = useWorkDraft();
  return (
    <>
      <div className="shell-choices lecturer-tasks" role="radiogroup" aria-label={text.set.task}>
        {TASK_KINDS.map((each) => (
          <label key={each}>
            <input
              type="radio"
              name="set-task"
              checked={each === task}
              onChange={() => changeDraft({ task: each })}
            />
            <strong>{courseWords.tasks[each]}</strong>
            <span>{text.set.tasks[each]}</span>
          </label>
        ))}
      </div>
      {task === 'lessons' && (
        <fieldset>
          <legend>{text.set.lessons}</legend>
          {LESSON_NUMBERS.map((each) => (
            <Tick
              key={each}
              label={`${each}. ${lessonText.lessons[each][0]}`}
              checked={lessons.includes(each)}
              onChange={(on) =>
                changeDraft({ lessons: on ? [...lessons, each] : lessons.filter((other) => other !== each) })
              }
            />
          ))}
        </fieldset>
      )}
      {TASK_SETTINGS[task].includes('method') && (
        <label className="field">
          <span>{text.set.method}</span>
          <select
            value={settings.method ?? 'classic'}
            onChange={({ target }) => changeSettings({ method: SET_METHODS[target.selectedIndex] })}
          >
            {SET_METHODS.map((name) => (
              <option key={name} value={name}>
                {learnText.setup.methods[name]}
              </option>
            ))}
          </select>
        </label>
      )}
    </>
  );
}

function MoreSettings({ source }: { readonly source: Case }): ReactElement {
  const draft = useWorkDraft();
  const { task, settings, start } = draft;
  const [names, chosen] = [scenarioNames(source), scenariosOf(draft, source)];
  const splits = task === 'cuts' || (task === 'step' && (settings.method ?? 'classic') === 'classic');
  return (
    <details className="course-more">
      <summary>{text.set.more}</summary>
      {names.length > 1 && (
        <fieldset>
          <legend>{text.set.scenarios}</legend>
          {names.map((name) => (
            <Tick
              key={name}
              label={scenarioLabel(name, source)}
              checked={chosen.includes(name)}
              onChange={(on) =>
                changeSettings({
                  scenarios: on ? [...chosen, name] : chosen.filter((other) => other !== name),
                })
              }
            />
          ))}
        </fieldset>
      )}
      <div className="lesson-row lesson-fields">
        {TASK_SETTINGS[task].includes('start') && (
          <TextField
            label={text.set.start}
            value={start}
            placeholder={text.set.today(todayOpen(source).join(', '))}
            onChange={(typed) => changeDraft({ start: typed })}
          />
        )}
        <NumberField
          label={text.set.vMin}
          unit="pu"
          min={0.1}
          max={1.5}
          value={settings.vMinPu}
          onCommit={(vMinPu) => changeSettings({ vMinPu })}
          onClear={() => changeSettings({ vMinPu: undefined })}
        />
      </div>
      {splits && names.length > 1 && (
        <Tick
          label={text.set.multiCut}
          checked={settings.multiCut === true}
          onChange={(multiCut) => changeSettings({ multiCut })}
        />
      )}
    </details>
  );
}

export function WorkForm(): ReactElement {
  const draft = useWorkDraft();
  const open = useWorkspace((state) => state.draft.case);
  const taught = draft.case ?? open;
  const { value: source, failure } = useJob(useMemo(() => () => caseOf(taught), [taught]));
  const { title, task, varied, percent, seed, checked } = draft;
  return (
    <section className="card course-card" aria-label={text.pages.set}>
      <div className="lecturer-pair">
        <TextField
          label={text.set.title}
          value={title}
          placeholder={source?.name}
          onChange={(typed) => changeDraft({ title: typed.slice(0, WORK_LIMITS.letters) })}
        />
        <CaseChoice
          value={taught}
          onChange={(chosen) => changeDraft({ case: chosen === open ? null : chosen, start: '' })}
        />
      </div>
      {failure && <FailureNotice failure={failure} />}
      <TaskChoice />
      <div className="lesson-row lesson-fields">
        <Tick label={text.set.varied} checked={varied} onChange={(on) => changeDraft({ varied: on })} />
        {varied && (
          <div className="lesson-row lesson-fields">
            <NumberField
              label={text.set.percent}
              unit="%"
              min={1}
              max={WORK_LIMITS.percent}
              integer
              value={percent}
              onCommit={(value) => changeDraft({ percent: value })}
            />
            <NumberField
              label={text.set.seed}
              min={0}
              max={LARGEST_SEED}
              integer
              value={seed}
              onCommit={(value) => changeDraft({ seed: value })}
            />
          </div>
        )}
      </div>
      <Tick
        label={task === 'game' ? text.set.hinted : text.set.checked}
        checked={checked}
        onChange={(on) => changeDraft({ checked: on })}
      />
      {source && <MoreSettings source={source} />}
      <div className="lesson-row">
        <button
          type="button"
          className="button primary"
          disabled={!source}
          onClick={() => source && void makeWork(workOf(useWorkDraft.getState(), source))}
        >
          {text.set.make}
        </button>
      </div>
    </section>
  );
}
