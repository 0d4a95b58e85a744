import type { ReactElement } from 'react';
import { BUDGET_CUTS, OBJECTIVE_NAMES } from '../../../core/run/options';
import { useWorkspace } from '../../../state/workspace';
import { scenarioLabel } from '../../kit/bundled';
import { NumberField } from '../../kit/NumberField';
import { TextField } from '../../kit/TextField';
import { Choice } from './Choice';
import type { Refusals } from './refusals';
import { Scope } from './Scope';
import { DUAL_SECONDS, listsScenarios, OBJECTIVES, scenariosOf, useSettings } from './settings';
import { text } from '../text';

function Weights({
  names,
  refusal,
}: {
  readonly names: readonly string[];
  readonly refusal?: string;
}): ReactElement {
  const { weights, hours } = useSettings();
  return (
    <div className="solve-weights">
      <TextField
        label={text.weightsOf(names.map((name) => scenarioLabel(name)))}
        placeholder={text.oneEach}
        value={weights}
        error={refusal}
        onChange={(typed) => useSettings.setState({ weights: typed })}
      />
      <label>
        <input type="checkbox" checked={hours} onChange={() => useSettings.setState({ hours: !hours })} />
        {text.asHours}
      </label>
    </div>
  );
}

function BudgetSet(): ReactElement {
  const { method, deviation, budget, budgetCuts, timeLimitSeconds } = useSettings();
  const scenario = useWorkspace((state) => state.scenario);
  return (
    <>
      <div className="solve-numbers solve-budget">
        <NumberField
          label={text.deviation}
          unit="%"
          min={0}
          max={100}
          value={deviation * 100}
          onCommit={(percent) => useSettings.setState({ deviation: percent / 100 })}
        />
        <NumberField
          label={text.budget}
          small
          min={0}
          value={budget}
          onCommit={(value) => useSettings.setState({ budget: value })}
        />
      </div>
      <p className="solve-note">{text.budgetNote(scenarioLabel(scenario), deviation, budget)}</p>
      {method === 'benders' && (
        <Choice
          label={text.cuts}
          values={BUDGET_CUTS}
          words={text.cutNames}
          value={budgetCuts}
          onChoose={(cuts) => useSettings.setState({ budgetCuts: cuts })}
        />
      )}
      {method === 'benders' && budgetCuts === 'dual' && (
        <p className="solve-note">{text.dualNote(timeLimitSeconds ?? DUAL_SECONDS)}</p>
      )}
    </>
  );
}

/** What a run minimises, and over which loads. */
export function Objective({ refusals }: { readonly refusals: Refusals | null }): ReactElement {
  const settings = useSettings();
  const { objective, scope } = settings;
  const draft = useWorkspace((state) => state.draft);
  const scenario = useWorkspace((state) => state.scenario);
  const names = scenariosOf(settings, { draft, scenario });
  return (
    <>
      <Choice
        label={text.objective}
        values={draft.case.circuit ? OBJECTIVE_NAMES : OBJECTIVES}
        words={{
          ...text.objectives,
          sum: text.goals[scope === 'shown' ? 'loss' : scope === 'year' ? 'energy' : 'sum'],
        }}
        value={objective}
        onChoose={(next) => useSettings.setState({ objective: next })}
      />
      {refusals?.objective && (
        <p className="error solve-refusal" role="alert">
          {refusals.objective}
        </p>
      )}
      {objective === 'budget' && scope !== 'year' ? <BudgetSet /> : <Scope refusal={refusals?.scenarios} />}
      {objective === 'sum' && listsScenarios(settings) && (
        <Weights names={names} refusal={refusals?.weights} />
      )}
      {(objective === 'worst' || objective === 'regret') && scope !== 'year' && (
        <p className="solve-note">
          {names.length === 1 ? text.needsSeveral : text.objectiveNotes[objective]}
        </p>
      )}
    </>
  );
}
